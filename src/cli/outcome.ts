// What is said when a build ends.
import { join } from 'node:path'
import type { BuildResult } from '../pipeline/types.ts'
import { printable } from '../source/diagnostic.ts'
import { listNames } from '../source/nearest.ts'
import { count, formatBytes } from '../source/quantities.ts'
import { fail, paintFor, shownPath } from './terminal.ts'

export function printFixable({ diagnostics }: BuildResult): void {
  const fixable = diagnostics.filter(({ fix }) => fix).length
  if (fixable > 0) console.error(`\`goo check --fix\` corrects ${count(fixable, 'problem')}.`)
}

export function printOutcome(result: BuildResult, wrote: boolean, listsHeld: boolean): void {
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error').length
  const warnings = result.diagnostics.length - errors
  if (!result.ok) {
    const found =
      errors > 0
        ? `${count(errors, 'error')}, ${count(warnings, 'warning')}`
        : `${count(warnings, 'warning')} under --strict`
    // That diagnostic says how far the writing got.
    const isUntouched = wrote && !result.diagnostics.some(({ code }) => code === 'write-failed')
    for (const line of describeReplaced(result.replaced)) console.error(line)
    fail(`${found}.${isUntouched ? ' Nothing was written.' : ''}`)
    return
  }
  const done = paintFor(process.stdout)('success', wrote ? 'Built' : 'Checked')
  const made = `${count(result.pages.length, 'page')} (${count(result.files.length, 'file')}, ${formatBytes(result.bytes)})`
  const into = wrote ? ` into ${printable(shownPath(result.outputDir))}` : ''
  const lines = [
    `${done} ${made}${into} in ${process.uptime().toFixed(1)} s${warnings ? `, with ${count(warnings, 'warning')}` : ''}.`,
  ]
  lines.push(...describeReplaced(result.replaced))
  if (result.leftBehind)
    lines.push(`The folder also holds ${count(result.leftBehind, 'other file')}; --clean deletes them.`)
  if (result.drafts) lines.push(`Left out ${count(result.drafts, 'draft')}.`)
  if (result.heldBack) lines.push(`Held back ${count(result.heldBack, 'post')} by date.`)
  lines.push(...describeWithheld(result, listsHeld))
  if (result.nextChange) lines.push(`The site next changes at ${result.nextChange.toISOString()}.`)
  console.log(lines.join('\n'))
}

export function describeReplaced(replaced: BuildResult['replaced']): string[] {
  if (!replaced) return []
  const files = `${count(replaced.files.length, 'file')} that no build had recorded (${listNames(replaced.files, 5)})`
  return [printable(`Moved ${files} from the output folder to ${shownPath(replaced.folder)}.`)]
}

/** The files that are held back with a hidden post, each with that post. */
export function withheldFiles({ root, withheld }: BuildResult) {
  return withheld.map(({ file, post }) => ({ file: shownPath(join(root, file)), post: shownPath(join(root, post)) }))
}

function describeWithheld(result: BuildResult, isListed: boolean): string[] {
  const files = withheldFiles(result)
  const held = `Held back ${count(files.length, 'file')} of hidden posts`
  if (!isListed) return files.length > 0 ? [`${held}; --list-held names each.`] : []
  return [
    `${held}${files.length > 0 ? ':' : '.'}`,
    ...files.map(({ file, post }) => printable(`  ${file}, with ${post}`)),
  ]
}
