import { basename, join, posix } from 'node:path'
import { Document, stringify } from 'yaml'
import { count } from '../source/quantities.ts'
import { isTaken } from './init-files.ts'
import { readCheckout, type Checkout } from './init-git.ts'
import { findMarkdown, type Found } from './init-markdown.ts'

/** The folders of starter/ as JSON, name → path → text. The bundler writes it in. */
declare const GOO_STARTER: string
const STARTERS = JSON.parse(GOO_STARTER) as Record<Kind | 'common', Record<string, string>>

export const KINDS = ['blog', 'book', 'course'] as const
export type Kind = (typeof KINDS)[number]

const WORKFLOW = '.github/workflows/site.yml'

export interface Plan {
  /** Absolute path → text. site.yaml is last, so that a run that fails midway can be run again. */
  files: Map<string, string>
  /** The Markdown that the site is made of, where it is not a starter. */
  found?: Found
  output: string
  notes: string[]
}

/** What `goo init` would write in a folder. */
export function planSite(root: string, kind: Kind | undefined): Plan {
  const checkout = readCheckout(root)
  const found = kind === undefined || kind === 'book' ? findMarkdown(root, kind === 'book') : undefined
  // A new folder that merely lies inside some repository may well become one of its own.
  const home = checkout && (checkout.folder === '' || (found && checkout.hasTrackedFiles)) ? checkout : undefined
  const output = freeName(root)
  const { 'site.yaml': settings, ...others } = found
    ? { 'site.yaml': settingsFor(found, home?.url ?? root) }
    : { ...STARTERS.common, ...STARTERS[kind ?? 'blog'] }

  const files = new Map(Object.entries(others).map(([path, text]) => [join(root, path), text]))
  const gitignore = join(root, '.gitignore')
  if (files.has(gitignore)) files.set(gitignore, files.get(gitignore)!.replace('/build/', `/${output}/`))
  files.set(join(home?.folder ? home.top : root, WORKFLOW), workflowFor(home, found))
  files.set(join(root, 'site.yaml'), settings + localSettings(output, home))

  const notes = [
    found?.note,
    output !== 'build' && `The site builds into ${output}/, because build/ is taken.`,
    found && !home?.ignores(`${output}/`) && `Add /${output}/ to .gitignore, so that the built site is not committed.`,
    found && !home?.url && 'For edit links, set `repository` in site.yaml.',
    checkout &&
      !home &&
      `GitHub runs only the workflows at a repository's root. If this site stays in ${checkout.top}, move .github ` +
        `there and give the workflow \`config: ${checkout.folder}/site.yaml\`.`,
  ]
  return { files, found, output, notes: notes.filter((note) => typeof note === 'string') }
}

export function describe({ folder, files, hasSummary }: Found): string {
  const order = hasSummary ? `${posix.join(folder, 'SUMMARY.md')} gives the menu` : 'The menu follows their names'
  return `Found ${count(files, 'Markdown file')} in ${folder === '.' ? 'this folder' : `${folder}/`}. ${order}.`
}

/** A build replaces its output folder, so that must not be one that the user has. */
function freeName(root: string): string {
  for (let tried = 0; ; tried++) {
    const name = ['build', '_site'][tried] ?? `_site-${tried}`
    if (!isTaken(join(root, name))) return name
  }
}

function settingsFor({ folder, name, language, hasFolderUrls }: Found, address: string): string {
  const settings = new Document({
    edition: 2,
    name: name ?? basename(address),
    language,
    theme: 'goo:book',
    urls: hasFolderUrls ? 'folders' : undefined,
  })
  settings.set('collections', [settings.createNode({ path: '/', posts: folder, tree: true }, { flow: true })])
  settings.set('diagnostics', settings.createNode({ 'unread-draft': 'error' }, { flow: true }))
  return settings.toString({ lineWidth: 0 })
}

function localSettings(output: string, home: Checkout | undefined): string {
  const repository = home?.url && { url: home.url, branch: home.branch, folder: home.folder || undefined }
  return (output === 'build' ? '' : `\noutput: ${output}\n`) + (repository ? `\n${stringify({ repository })}` : '')
}

function workflowFor(home: Checkout | undefined, found: Found | undefined): string {
  let text = STARTERS.common[WORKFLOW]!
  if (home?.branch && !['main', 'master'].includes(home.branch)) {
    text = text.replace('[main, master]', () => `[main, master, ${JSON.stringify(home.branch)}]`)
  }
  const inputs = (found && home?.checkoutInputs(found.folder)) ?? []
  if (inputs.length > 0) {
    const lines = ['        with:', ...inputs.map((name) => `          ${name}: true`)]
    text = text.replace(/actions\/checkout@.*/, (step) => [step, ...lines].join('\n'))
  }
  if (!home?.folder) return text
  const config = stringify({ config: `${home.folder}/site.yaml` }, { lineWidth: 0 })
  return text.replace(/^( +)publish: .*\n/m, (line, indent: string) => indent + config + line)
}
