// Runs in each page of a version. It reads the list anew, so that an old version knows of later ones.
import { currentVersion, isHidden, isNumbered, isPrerelease, type Version } from '../current-version.ts'
import { STYLE } from './style.ts'

const script = document.currentScript as HTMLScriptElement
const labels = script.dataset
// The script is ROOT/VERSION/goo-versions/switcher.js.
const root = new URL('../..', script.src)
const folder = decodeURIComponent(new URL('..', script.src).pathname.slice(root.pathname.length, -1))
// The page itself may be under an alias.
const page = location.pathname.slice(root.pathname.length).replace(/^[^/]*\/?/, '')

const homeOf = (version: string) => `${root.href}${encodeURIComponent(version)}/`

async function exists(url: string): Promise<boolean> {
  return (await fetch(url, { method: 'HEAD' }).catch(() => undefined))?.ok ?? false
}

/** This page in another version, or else that version's home. MkDocs writes `a/` where Goo writes `a.html`. */
async function samePageIn(version: string): Promise<string> {
  const stem = page.replace(/(\/index\.html|\.html|\/)$/, '')
  for (const path of new Set(page ? [page, `${stem}.html`, `${stem}/`] : [''])) {
    if (await exists(homeOf(version) + path)) return homeOf(version) + path + location.search + location.hash
  }
  return homeOf(version)
}

function drawMenu(list: Version[], own: Version): void {
  const menu = Object.assign(document.createElement('select'), { className: 'goo-versions' })
  menu.setAttribute('aria-label', labels.label || 'Version')
  for (const entry of list.filter((each) => each === own || !isHidden(each))) {
    const aliases = entry.aliases.length > 0 ? ` (${entry.aliases.join(', ')})` : ''
    menu.add(new Option((entry.title || entry.version) + aliases, entry.version, false, entry === own))
  }
  menu.addEventListener('change', () => void samePageIn(menu.value).then((url) => location.assign(url)))
  // On a closed menu an arrow key chooses at once, and would leave the page.
  menu.addEventListener('keydown', (event) => {
    if (!event.key.startsWith('Arrow') || !('showPicker' in menu) || window !== window.top) return
    event.preventDefault()
    menu.showPicker()
  })
  // The back button restores the choice that led away.
  addEventListener('pageshow', () => (menu.value = own.version))
  if (document.head.contains(script)) document.body.prepend(menu)
  else script.before(menu)
}

/** Any but the current version, unless it is surely ahead: `dev` and `3.0-rc1` are, and `2026-spring` may not be. */
function isOld(list: Version[], own: Version, current: string): boolean {
  if (own.version === current || !/\d/.test(own.version)) return false
  const numberOf = (name: string) => /[\d.]+/.exec(name)![0]
  const isAbove = list.indexOf(own) < list.findIndex(({ version }) => version === current)
  return !(isAbove && isNumbered(current) && (isPrerelease(own.version) || numberOf(own.version) !== numberOf(current)))
}

async function drawNotice(current: string): Promise<void> {
  const notice = Object.assign(document.createElement('p'), { className: 'goo-versions-notice', role: 'note' })
  const link = Object.assign(document.createElement('a'), { href: await samePageIn(current) })
  link.textContent = labels.current || 'Go to the current version.'
  notice.append(labels.old || 'This is an old version.', ' ', link)
  ;(document.querySelector('main, [role=main]') ?? document.body).prepend(notice)
}

async function start(): Promise<void> {
  const reply = await fetch(new URL('versions.json', root), { cache: 'no-cache' })
  const list = reply.ok ? ((await reply.json()) as Version[]) : []
  const own = list.find(({ version, aliases }) => version === folder || aliases.includes(folder))
  if (!own) return
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(STYLE)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  drawMenu(list, own)
  const current = currentVersion(list)!.version
  if (isOld(list, own, current)) await drawNotice(current)
}

// Without the list, the page is whole as it is.
start().catch(() => {})
