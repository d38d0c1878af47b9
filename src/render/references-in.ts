import { scanCss } from '../html/scan-css.ts'
import { scanHtml } from '../html/scan-html.ts'
import { textOf } from '../output/file-bytes.ts'
import type { OutputFile } from '../output/output-file.ts'
import { LIMITS } from '../source/limits.ts'

const SCRIPT_REFERENCE = /\b(?:from|import|fetch|Worker|URL|importScripts)\s*\(?\s*["'`]([^"'`\s]+)["'`]/g

/** The URLs in an output file. Of a rendered page, whose links are known, only those in scripts and those with the site's host. */
export function referencesIn(file: OutputFile, siteUrl: string, isPage: boolean): string[] {
  if (
    !/\.(x?html?|svg|xml|css|m?js|webmanifest)$/i.test(file.path) ||
    ('source' in file && file.size > LIMITS.sourceBytes)
  )
    return []
  const text = textOf(file)
  const captured = (pattern: RegExp, within = text) => Array.from(within.matchAll(pattern), (match) => match[1]!)
  if (/\.css$/i.test(file.path)) return scanCss(text).map(({ url }) => url)
  if (/\.m?js$/i.test(file.path)) return captured(SCRIPT_REFERENCE)
  if (/\.webmanifest$/i.test(file.path)) return captured(/"src"\s*:\s*"([^"]+)"/g)
  const inScripts = captured(/<script\b([^]*?)(?:<\/script|$)/gi).flatMap((script) =>
    captured(SCRIPT_REFERENCE, script),
  )
  const withHost = text
    .split(siteUrl)
    .slice(1)
    .map((rest) => siteUrl + /^[^\s"'<>)]*/.exec(rest)![0])
  return [...inScripts, ...withHost, ...(isPage ? [] : scanHtml(text).references.map(({ url }) => url))]
}
