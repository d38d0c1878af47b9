import { MARKER } from '../../../markdown/markers.ts'
import { PLACEHOLDER } from '../../../markdown/syntax/calls.ts'
import { type Budget, memoryOf } from '../../../source/budget.ts'
import type { Problems } from '../../../source/problems.ts'
import { Stopwatch } from '../../../source/stopwatch.ts'
import { dict, html } from '../../../source/value.ts'
import type { Engine } from '../../../template/engine.ts'
import type { PageInput } from '../../../template/page.ts'
import type { SiteMarkdown } from '../render-posts.ts'
import type { Call } from './expansion.ts'

export interface CallWriter {
  calls: Call[]
  page: PageInput
  engine: Engine
  markdown: SiteMarkdown
  budget: Budget
  problems: Problems
}

/** The HTML of the call that a placeholder stands for. A body holds only calls that were made before its own. */
export async function writeCall(placeholder: string, writer: CallWriter, before = Infinity): Promise<string> {
  const index = Number(placeholder.slice(1, -1))
  const call = index < before ? writer.calls[index] : undefined
  if (!call) return ''
  const { engine, page, budget } = writer
  const body = await bodyOf(call, index, writer)
  let written = call.write?.(body) ?? body
  if (call.partial) {
    const template = engine.load(call.partial.file)
    const own = dict({ body: html(body), ...call.partial.names })
    const names = { ...page.names, entries: new Map([...page.names.entries, ...own.entries]) }
    const result = template && (await engine.render(template, { ...page, names }))
    budget.work(result?.steps ?? 0, call.place)
    written = result?.text.trim() ?? ''
  }
  budget.bytes(memoryOf(written), call.place)
  return written
}

async function bodyOf({ body, isHtml, place }: Call, index: number, writer: CallWriter): Promise<string> {
  if (!body?.text.trim()) return ''
  const fill = async (text: string, pattern: RegExp, placeholderOf: (found: string) => string) => {
    const written = new Map<string, string>()
    for (const [found] of text.matchAll(pattern)) {
      if (!written.has(found)) written.set(found, await writeCall(placeholderOf(found), writer, index))
      writer.budget.bytes(memoryOf(written.get(found)!), place)
    }
    return text.replace(pattern, (found) => written.get(found)!)
  }
  if (isHtml) return fill(body.text, PLACEHOLDER, (found) => found)
  const stopwatch = new Stopwatch()
  const rendered = await writer.markdown({ text: body.text, path: place.file.path, fillsActions: true })
  if (!rendered) return ''
  writer.budget.markdown(stopwatch.seconds, body.text.length, place)
  for (const { offset, length, severity, code, cause, hint } of rendered.problems)
    writer.problems.add({ severity, code, cause, hint, place: body.placeOf(offset, length) })
  const placeholders = new Map(rendered.actions.map(({ marker, template }) => [marker, template ?? '']))
  return (await fill(rendered.html, MARKER, (marker) => placeholders.get(marker) || 'none')).trim()
}
