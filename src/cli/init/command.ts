import { basename, join, resolve } from 'node:path'
import { printable } from '../../source/diagnostic.ts'
import { suggest } from '../../source/nearest.ts'
import { CONFIG_NAMES } from '../../source/paths.ts'
import { count } from '../../source/quantities.ts'
import { UsageError, type Command } from '../command.ts'
import { create, fileInTheWay, isTaken, refuse } from '../new-files.ts'
import { KINDS, planSite, type Kind, type Plan } from './plan.ts'
import { UnreadableSettings } from './project.ts'
import { paintFor, shownPath } from '../terminal.ts'

export const command: Command = {
  usage: '[DIR]',
  summary: 'Start a site, or make one of the Markdown in a folder, overwriting nothing',
  flags: {
    kind: { value: 'KIND', help: 'blog, book or course. Default: what suits the Markdown that is there, else blog' },
  },
  maxPositionals: 1,
  run: (args) => init(resolve(args.positionals[0] ?? '.'), readKind(args.value('kind'))),
}

function readKind(typed: string | undefined): Kind | undefined {
  const kind = KINDS.find((each) => each === typed)
  if (kind || typed === undefined) return kind
  throw new UsageError(`There is no kind \`${typed}\`. ${suggest(typed, KINDS, 'Choose blog, book or course.')}`)
}

async function init(root: string, kind: Kind | undefined): Promise<number> {
  let plan: Plan
  let kept: string[]
  try {
    const obstacle = fileInTheWay([join(root, 'site.yaml')]) ?? existingSite(root)
    if (obstacle) return refuse(`${obstacle} Nothing was written.`)
    plan = await planSite(root, kind)
    const inTheWay = fileInTheWay([...plan.files.keys()])
    if (inTheWay) return refuse(`${inTheWay} Nothing was written.`)
    kept = [...plan.files].filter(([path, text]) => !create(path, text)).map(([path]) => path)
  } catch (error) {
    if (error instanceof UnreadableSettings) return refuse(`${error.message} Correct it. Nothing was written.`)
    const isFull = /^(ENOSPC|EDQUOT)$/.test((error as NodeJS.ErrnoException).code ?? '')
    const hint = isFull ? 'Free some disk space, and run it again.' : 'Choose a folder that you can write to.'
    return refuse(`The site cannot be written (${(error as Error).message}). ${hint}`)
  }
  const { found, checkout } = plan
  report(root, plan, kept, found && (await (await import('./trial-build.ts')).describe(root, found, checkout)))
  return 0
}

/** Sample posts and a workflow, added to a site that exists, would be published with it. */
function existingSite(root: string): string | undefined {
  const config = CONFIG_NAMES.map((name) => join(root, name)).find(isTaken)
  return config && `\`${shownPath(config)}\` already exists. To start another site, name a new folder: goo init DIR.`
}

function report(root: string, { files, found, output, notes }: Plan, kept: string[], survey: string[] = []): void {
  const folder = printable(shownPath(root))
  const written = [...files.keys()].filter((path) => !kept.includes(path))
  const what = found ? written.map(shownPath).reverse().join(' and ') : count(written.length, 'file')
  const advice: Record<string, string> = {
    '.gitignore': ` Make sure that it lists /${output}/.`,
    'site.yml': ' To publish this site, add goo/build-action to a workflow.',
  }
  const remarks = kept.map(
    (path) => `Kept your ${shownPath(path)}, which already exists.${advice[basename(path)] ?? ''}`,
  )
  const lines = [
    ...survey.map((line) => printable(line)),
    `${paintFor(process.stdout)('success', 'Started')} a site in ${folder === '.' ? 'this folder' : folder} (${printable(what)}).`,
    ...[...remarks, ...notes].map((line) => printable(line)),
    '',
    'To see it, and each change that you make:',
    '',
  ]
  if (folder !== '.') lines.push(`  cd ${/^[\w./:-]+$/.test(folder) ? folder : `"${folder}"`}`)
  console.log([...lines, '  goo serve'].join('\n'))
}
