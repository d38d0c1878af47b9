import { text, type Dict } from '../../source/value.ts'

/** For a tool in which `slug` moves no page. */
export const withoutSlug = ({ entries }: Dict) => ({ slug: entries.has('slug') ? text('') : undefined })
