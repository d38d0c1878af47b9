import { scanCss } from '../html/scan-css.ts'
import { scanHtml } from '../html/scan-html.ts'
import { textOf } from '../output/file-bytes.ts'
import type { OutputFile } from '../output/output-file.ts'
import { LIMITS } from '../source/limits.ts'

/** As in `d3.csv("a.csv")` or `data-src="a.png"`. */
const QUOTED_FILE = /(?<=["'`])([^"'`\s<>]{1,500}\.[a-z]\w{0,7})(?=["'`?#])/gi
/** The value of an attribute that only a script reads. A number, as in each entry of a menu, names no file. */
const FOR_SCRIPTS =
  /\s(?:data-|on)[\w-]{1,50}=(?!"[\d.]{0,20}")(?<=<[a-z][^<>]{0,2000})("[^"]{0,2000}"|'[^']{0,2000}')/gi
const SCRIPT_REFERENCE = /\b(?:from|import|fetch|Worker|URL|importScripts)\s*\(?\s*["'`]([^"'`\s]+)["'`]/g

/** What was found in each file, and all that it depended on. */
export type KnownReferences = Map<string, { text: string; siteUrl: string; isPage: boolean; urls: string[] }>

/** The URLs in an output file. Of a rendered page, whose links are known, only those in scripts and those with the site's host. */
export function referencesIn(file: OutputFile, siteUrl: string, isPage: boolean, known?: KnownReferences): string[] {
  if (
    !/\.(x?html?|svg|xml|css|m?js|webmanifest)$/i.test(file.path) ||
    ('source' in file && file.size > LIMITS.sourceBytes)
  )
    return []
  const text = textOf(file)
  const earlier = known?.get(file.path)
  if (earlier?.text === text && earlier.siteUrl === siteUrl && earlier.isPage === isPage) return earlier.urls
  const urls = urlsIn(file.path, text, siteUrl, isPage)
  known?.set(file.path, { text, siteUrl, isPage, urls })
  return urls
}

function urlsIn(path: string, text: string, siteUrl: string, isPage: boolean): string[] {
  const captured = (pattern: RegExp, within = text) => Array.from(within.matchAll(pattern), (match) => match[1]!)
  if (/\.css$/i.test(path)) return scanCss(text).map(({ url }) => url)
  const inScript = (script: string) => [...captured(SCRIPT_REFERENCE, script), ...captured(QUOTED_FILE, script)]
  if (/\.m?js$/i.test(path)) return inScript(text)
  if (/\.webmanifest$/i.test(path)) return captured(/"src"\s*:\s*"([^"]+)"/g)
  const inScripts = [...captured(/<script\b([^]*?)(?:<\/script|$)/gi), ...captured(FOR_SCRIPTS)].flatMap(inScript)
  const withHost = text
    .split(siteUrl)
    .slice(1)
    .map((rest) => siteUrl + /^[^\s"'<>)]*/.exec(rest)![0])
  return [...inScripts, ...withHost, ...(isPage ? [] : scanHtml(text).references.map(({ url }) => url))]
}
