// The parts of a build's result that are read off the site and its output.

import { type OutputFile, sizeOf } from '../output/output-file.ts'
import type { SiteUrl } from '../output/site-url.ts'
import type { RenderedPage } from '../render/pages/render-pages.ts'
import type { Site } from '../site/types.ts'
import type { BuildResult } from './types.ts'

export function siteFacts(site: Site | undefined, url: SiteUrl | undefined, withheld: BuildResult['withheld'] = []) {
  const { posts = [], hidden = [] } = site ?? {}
  const next = [...posts, ...hidden].reduce(
    (soonest, { nextChange }) => Math.min(soonest, nextChange?.getTime() ?? Infinity),
    Infinity,
  )
  return {
    edition: site?.edition ?? 1,
    url: url?.origin && url.absolute,
    basePath: url?.path ?? '/',
    hidden: hidden.map(({ file }) => file.path),
    withheld,
    drafts: hidden.filter((post) => post.hidden === 'draft').length,
    heldBack: hidden.filter((post) => post.hidden === 'held back').length,
    nextChange: next < Infinity ? new Date(next) : undefined,
  }
}

export function outputFacts(files: OutputFile[], pages: RenderedPage[]) {
  const sorted = pages.toSorted((a, b) => (a.path < b.path ? -1 : 1))
  return {
    files,
    bytes: files.reduce((sum, file) => sum + sizeOf(file), 0),
    pages: sorted.map(({ path, title }) => ({ path, title })),
    printPage: sorted.find(({ post, isRepeat }) => isRepeat && !post)?.path,
    posts: sorted.flatMap(({ path, post, isRepeat }) => (post && !isRepeat ? { path, file: post.file.path } : [])),
  }
}
