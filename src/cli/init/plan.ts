import { basename, join } from 'node:path'
import { Document, isScalar, stringify, visit } from 'yaml'
import { isTaken } from '../new-files.ts'
import { readCheckout, type Checkout } from './git.ts'
import type { Project } from './project.ts'
import { findProject } from './tools.ts'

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
  found?: Project
  checkout?: Checkout
  output: string
  notes: string[]
}

/** What `goo init` would write in a folder. */
export async function planSite(root: string, kind: Kind | undefined): Promise<Plan> {
  const checkout = readCheckout(root)
  const found = kind === undefined || kind === 'book' ? await findProject(root, kind === 'book') : undefined
  // A new folder that merely lies inside some repository may well become one of its own.
  const home = checkout && (checkout.folder === '' || (found && checkout.hasTrackedFiles)) ? checkout : undefined
  const output = freeName(root)
  const { 'site.yaml': settings, ...others } = found
    ? { ...found.files, 'site.yaml': settingsFor(found, home?.url ?? root) }
    : { ...STARTERS.common, ...STARTERS[kind ?? 'blog'] }

  const files = new Map(Object.entries(others).map(([path, text]) => [join(root, path), text]))
  const gitignore = join(root, '.gitignore')
  if (files.has(gitignore)) files.set(gitignore, files.get(gitignore)!.replace('/build/', `/${output}/`))
  files.set(join(home?.folder ? home.top : root, WORKFLOW), workflowFor(home, found))
  const hasRepository = found !== undefined && 'repository' in found.settings
  files.set(join(root, 'site.yaml'), settings + localSettings(output, hasRepository ? undefined : home))

  const notes = [
    ...(found?.notes ?? []),
    output !== 'build' && `The site builds into ${output}/, because build/ is taken.`,
    found && !home?.ignores(`${output}/`) && `Add /${output}/ to .gitignore, so that the built site is not committed.`,
    found && !home?.url && !hasRepository && 'For edit links, set `repository` in site.yaml.',
    checkout &&
      !home &&
      `GitHub runs only the workflows at a repository's root. If this site stays in ${checkout.top}, move .github ` +
        `there and give the workflow \`config: ${checkout.folder}/site.yaml\`.`,
  ]
  return { files, found, checkout, output, notes: notes.filter((note) => typeof note === 'string') }
}

/** A build replaces its output folder, so that must not be one that the user has. */
function freeName(root: string): string {
  for (let tried = 0; ; tried++) {
    const name = ['build', '_site'][tried] ?? `_site-${tried}`
    if (!isTaken(join(root, name))) return name
  }
}

function settingsFor({ settings }: Project, address: string): string {
  const document = new Document(
    { edition: 2, extends: undefined, name: basename(address), theme: 'goo:book', ...settings },
    { aliasDuplicateObjects: false },
  )
  document.set('diagnostics', document.createNode({ 'unread-draft': 'error' }))
  // A map of a few words reads best on one line. An entry of a menu is a map too, but has one key.
  visit(document, {
    Map(key, map) {
      const isFlat = map.items.every(({ value }) => isScalar(value)) && String(map).length < 70
      map.flow = key !== null && isFlat && (map.items.length > 1 || typeof key !== 'number')
    },
  })
  return document.toString({ lineWidth: 0 })
}

function localSettings(output: string, home: Checkout | undefined): string {
  const repository = home?.url && { url: home.url, branch: home.branch, folder: home.folder || undefined }
  return (output === 'build' ? '' : `\noutput: ${output}\n`) + (repository ? `\n${stringify({ repository })}` : '')
}

function workflowFor(home: Checkout | undefined, found: Project | undefined): string {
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
