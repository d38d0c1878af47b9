import type { Extension } from '../dialects/types.ts'

/** What stands for an include or a shortcode in the text. Unicode keeps these two characters for a program's own use. */
export const placeholderOf = (index: number): string => `\uFDD0${index}\uFDD1`
export const PLACEHOLDER = /\uFDD0(\d+)\uFDD1/g

/** Each becomes an action, with the placeholder as its template. */
export const calls: Extension = {
  trigger: /\uFDD0/,
  rewrite: (source) => source.replace(PLACEHOLDER, ([placeholder], range) => source.action(range, placeholder)),
}
