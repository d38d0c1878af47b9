import type { OutputFile } from '../output/output-file.ts'
import type { Diagnostic } from '../source/diagnostic.ts'

/** What a change does to a site. Every path is an output path, and every text is plain text of the site's own. */
export interface Comparison {
  added: AddedPage[]
  removed: RemovedPage[]
  moved: MovedPage[]
  /** In the order of `KINDS`, and so those whose own words changed come first. */
  changed: ChangedPage[]
  /** Changes to words that belong to no one page, the most widespread first. */
  shared: SharedChange[]
  /** Each changed tag: new scripts, frames and forms first, and then the most widespread. */
  markup: MarkupChange[]
  redirects: ChangedRedirect[]
  /** Whatever else differs and is not a page. */
  files: ChangedFile[]
  /** A `lost-url` for each address that is gone, at the level that the head's site.yaml gives. */
  lostUrls: Diagnostic[]
  /** A limit was reached, so some pages are `too-different` or some files were not read. */
  isPartial: boolean
  /** The index of `_changes/`. */
  index: string
  /** Makes the files of `_changes/`, to put beside the head's. */
  changesFiles(): OutputFile[]
}

export interface ComparedPage {
  path: string
  /** Empty where it has none, or is hidden. */
  title: string
  /** A post's source, from the site's folder. */
  file?: string
}

export interface AddedPage extends ComparedPage {
  /** Its first words. */
  opening: string
  /** How many pages now have it in a menu or listing. */
  listedOn?: number
  /** Its copy in `_changes/`. */
  marked?: string
}

export interface RemovedPage extends ComparedPage {
  /** How many pages had it in a menu or listing. */
  listedOn?: number
  /** It is now a draft, or held back. */
  isHidden: boolean
  /** The page that its address now leads to. */
  redirectsTo?: string
}

/**
 * What changed in a page: its own `words`, only its `images`, only what is `shared` with others or told on another page, or only
 * `markup`. One that is `too-different` differs, but was not compared.
 */
export const KINDS = ['words', 'too-different', 'images', 'shared', 'markup'] as const

export interface ChangedPage extends ComparedPage {
  kind: (typeof KINDS)[number]
  /** Its own changes, in order. */
  excerpts: Excerpt[]
  wordsAdded: number
  wordsRemoved: number
  /** How many pages list it elsewhere than they did, since its date or tags changed. */
  listedOn?: number
  /** Its copy in `_changes/`, where it has one. */
  marked?: string
}

/** It is not in `changed` too. With no changes of its own, it has no excerpts. */
export interface MovedPage extends ChangedPage {
  from: string
  isRedirected: boolean
}

/** Changed words that lie close together, with a few around them. */
export interface Excerpt {
  /** To be joined with nothing between. Each is one line, and `…` stands for what was cut from a long one. */
  parts: { kind: 'kept' | 'removed' | 'added'; text: string }[]
  /** The heading that it stands under. */
  heading?: string
  /** How many other pages repeat it, as menus and listings repeat a title. */
  alsoOn?: number
}

export interface SharedChange {
  /** Such as "the footer" or "the menu"; empty where the markup does not say. */
  where: string
  excerpts: Excerpt[]
  pages: string[]
  /** A copy in `_changes/` of one of the pages. */
  marked: string
}

export type ActiveKind = 'script' | 'frame' | 'form'

export interface MarkupChange {
  /** The old tag and the new, as written. Both lists are empty where only spacing or order differs. */
  removed: string[]
  added: string[]
  pages: string[]
  /** The first words inside it. */
  near?: string
  /** It makes a page run, load or send something that it did not. */
  adds?: ActiveKind
  /** One of the pages, or its copy in `_changes/`. */
  marked?: string
}

/** Each end is a path, or the URL of another site, and is absent where there was or is no redirect. */
export interface ChangedRedirect {
  path: string
  from?: string
  to?: string
}

export interface ChangedFile {
  path: string
  /** What is `generated` follows from the pages: feeds, the sitemap, the search index, redirects, compressed copies. */
  kind: 'style' | 'script' | 'image' | 'other' | 'generated'
  change: 'added' | 'removed' | 'changed'
  /** Its path in the base, where a fingerprint in its name changed with it. */
  from?: string
  /** In a feed or sitemap, the pages whose entries say something new that the pages do not. */
  entries?: string[]
  /** The pages that show a replaced image, and the marked copy of one of them. */
  pages?: string[]
  marked?: string
}
