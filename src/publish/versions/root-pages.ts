// The two pages beside the versions' folders.
import { currentVersion, isHidden, type Version } from './current-version.ts'

const MARKER = '<!-- goo-versions v1: each run writes this page anew. Delete this line to keep changes of your own. -->'

const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
const linkTo = (folder: string) => escape(`${encodeURIComponent(folder)}/`)

export const isOurPage = (html: string): boolean => html.includes('<!-- goo-versions v1')

/** The folder that a page written by `mike set-default` leads to. */
export function mikeRedirectTarget(html: string): string | undefined {
  if (!html.includes('<title>Redirecting</title>')) return undefined
  return /<meta http-equiv="refresh" content="1; url=([^"/]+)\/" \/>/.exec(html)?.[1]
}

const page = (title: string, head: string, body: string) => `<!doctype html>
${MARKER}
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
${head}
</head>
<body>
${body}
</body>
</html>
`

export function redirectPage(list: Version[]): string {
  const { folder } = currentVersion(list)!
  const url = linkTo(folder)
  // A refresh drops the query and the fragment.
  const head = `<link rel="canonical" href="${url}">
<script>location.replace(document.querySelector("link").href + location.search + location.hash)</script>
<meta http-equiv="refresh" content="0; url=${url}">`
  return page(escape(folder), head, `<a href="${url}">${escape(folder)}</a>`)
}

// MkDocs' `a/` goes on to `a.html`, and an address from before there were versions to the current one. For any other,
// the versions that have the page say so. The address that shows this page is never an answer: it would load for ever.
const FIND_PAGE = `
const current = document.querySelector("#current")
const root = new URL("..", current.href)
const asked = location.pathname.startsWith(root.pathname) ? location.pathname.slice(root.pathname.length) : ""
async function find(home, page) {
  const stem = page.replace(/(\\/index\\.html|\\.html|\\/)$/, "")
  for (const path of page ? new Set([page, stem + ".html", stem + "/"]) : []) {
    if (home + path === root.href + asked) continue
    if ((await fetch(home + path, { method: "HEAD" })).ok) return home + path + location.search + location.hash
  }
}
const moved = (await find(root.href, asked)) ?? (await find(current.href, asked))
if (moved) location.replace(moved)
else for (const link of [...document.querySelectorAll("li a")].slice(0, 20)) {
  const href = await find(link.href, asked.replace(/^[^/]*\\//, ""))
  if (href) link.after(": ", Object.assign(document.createElement("a"), { href, textContent: "has this page" }))
}
`

/** It is served at any depth, so its links start at `basePath`, the URL path of the versions' root. */
export function notFoundPage(list: Version[], basePath: string): string {
  const href = (folder: string) => escape(basePath) + linkTo(folder)
  const items = list
    .filter((entry) => !isHidden(entry))
    .map(({ version, title }) => `<li><a href="${href(version)}">${escape(title || version)}</a></li>`)
  const style = '<style>body { max-width: 36em; margin: 4em auto; padding: 0 1em; font: 1.1rem/1.6 system-ui }</style>'
  const body = `<h1>Page not found</h1>
<p>There is no page at this address. Go to <a id="current" href="${href(currentVersion(list)!.folder)}">the current version</a>, or choose one:</p>
<ul>
${items.join('\n')}
</ul>
<script type="module">${FIND_PAGE}</script>`
  return page('Page not found', style, body)
}
