import { escapeHtml } from '../html/escape.ts'
import { printable, type Diagnostic } from '../source/diagnostic.ts'
import { count } from '../source/quantities.ts'
import { OVERLAY_ID } from './browser/news.ts'

const MOST_SHOWN = 50

/** The dialog that says why a build failed: its errors or, where --strict failed it, its warnings. */
export function overlayFor(diagnostics: Diagnostic[], hasSite: boolean): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const faults = errors.length > 0 ? errors : diagnostics
  const title = errors.length > 0 ? count(faults.length, 'error') : `${count(faults.length, 'warning')} under --strict`
  const sections = faults.slice(0, MOST_SHOWN).map(section)
  if (faults.length > MOST_SHOWN) sections.push(`<p>The terminal lists ${faults.length - MOST_SHOWN} more.</p>`)
  return dialog(`The site has ${title}`, sections.join(''), hasSite)
}

/** The dialog for a build that stopped with no diagnostic. */
export function overlayForCrash(message: string, hasSite: boolean): string {
  return dialog('The build stopped', `<p>${escapeHtml(message)}</p>`, hasSite)
}

function dialog(title: string, content: string, hasSite: boolean): string {
  const note = hasSite ? 'Behind this is the last good build. Save a fix' : 'Save a fix'
  return (
    `<dialog id="${OVERLAY_ID}" lang="en" aria-labelledby="${OVERLAY_ID}-title" tabindex="-1"><form method="dialog">` +
    `<div><h2 id="${OVERLAY_ID}-title">${title}</h2><p class="goo-faint">${note} and the page updates by itself.</p></div>` +
    `${hasSite ? '<button>Close</button>' : ''}</form>${content}</dialog>`
  )
}

function section({ file, line, column, code, cause, hint, excerpt }: Diagnostic): string {
  return (
    `<div><h3>${escapeHtml(printable(file))}:${line}:${column} <span class="goo-faint">[${escapeHtml(code)}]</span></h3>` +
    `<p>${prose(cause)}</p>${excerpt ? excerptBlock(line, excerpt) : ''}<p class="goo-hint">${prose(hint)}</p></div>`
  )
}

function excerptBlock(line: number, { text, start, length }: NonNullable<Diagnostic['excerpt']>): string {
  const [before, fault, after] = [text.slice(0, start), text.slice(start, start + length), text.slice(start + length)]
  const marked = `${escapeHtml(before)}<mark>${escapeHtml(fault || ' ')}</mark>${escapeHtml(after)}`
  return `<pre><span class="goo-line">${line} </span><span>${marked}</span></pre>`
}

function prose(text: string): string {
  return escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>')
}
