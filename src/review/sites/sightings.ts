import type { Edit } from '../diff/edits.ts'

export interface PageEdits {
  /** The pages that have exactly these edits. */
  paths: string[]
  title: string
  isPost: boolean
  /** It is a post whose source changed. */
  isEdited: boolean
  edits: Edit[]
}

/** An edit, and the pages that have it. */
export interface Sighting {
  page: PageEdits
  edit: Edit
}

export const textOf = ({ excerpt }: Edit) =>
  excerpt.parts.flatMap(({ kind, text }) => (kind === 'kept' ? [] : text)).join(' ')
export const changeOf = ({ removed, added }: Edit) => `${removed}|${added}`
export const inPlace = ({ edit }: Sighting) => `${changeOf(edit)}|${edit.landmark === 'nav' ? 'nav' : edit.place}`
export const inContext = ({ edit }: Sighting) => `${changeOf(edit)}|${edit.before}|${edit.after}`
export const pagesOf = (sightings: Sighting[]) => [...new Set(sightings.map(({ page }) => page))]
export const countOf = (pages: PageEdits[]) => pages.reduce((sum, { paths }) => sum + paths.length, 0)
export const reachOf = (sightings: Sighting[]) => countOf(pagesOf(sightings))
