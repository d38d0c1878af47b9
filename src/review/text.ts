import { createHash } from 'node:crypto'

/** A short key for a text; empty for an empty one. */
export const digestOf = (text: string): string => text && createHash('sha1').update(text).digest('base64')

/** A slice of a string keeps all of that string in memory, and a copy does not. */
export const detached = (text: string): string => Buffer.from(text).toString()
