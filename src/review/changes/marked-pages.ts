import { sizeOf } from '../../output/output-file.ts'
import type { ComparedSite } from '../sites/compared-site.ts'
import type { ComparedPage } from '../types.ts'
import { REVIEW_LIMITS } from '../work.ts'

/** A page of the head, with its old version unless it is new. */
export interface PageToMark {
  old?: ComparedPage
  new: ComparedPage
}

/** The pages that get a marked copy, for as long as there is room. */
export class MarkedPages {
  /** By the path of the copy, in the order of reading. */
  readonly byPath = new Map<string, PageToMark>()
  private length = 0

  constructor(
    readonly base: ComparedSite,
    readonly head: ComparedSite,
    readonly folder: string,
  ) {}

  /** Gives the path of the copy. */
  add(page: PageToMark): string | undefined {
    const path = `${this.folder}/pages/${page.new.path}`
    if (this.byPath.has(path)) return path
    this.length +=
      sizeOf(this.head.files.get(page.new.path)!) + (page.old ? sizeOf(this.base.files.get(page.old.path)!) : 0)
    if (this.byPath.size >= REVIEW_LIMITS.markedPages || this.length > REVIEW_LIMITS.markedLength) return undefined
    this.byPath.set(path, page)
    return path
  }
}
