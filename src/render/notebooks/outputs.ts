import { closingTags } from '../../html/closing-tags.ts'
import { escapeHtml } from '../../html/escape.ts'
import { stringsOf, textOf } from '../../site/notebooks/json-text.ts'
import type { Cell } from '../../site/notebooks/notebook.ts'
import type { Problems } from '../../source/problems.ts'
import type { Place } from '../../source/source-file.ts'
import { child, descend, type Value } from '../../source/value.ts'
import type { NotebookImages } from './images.ts'
import { printedHtml } from './printed.ts'

/** An output in the one form that the page shows. */
export type Shown = { place: Place; html: string } | { markdown: Value }

const NEEDS_JUPYTER = /^application\/(?:javascript|vnd\.(?!google\.colaboratory|code\.notebook))/

export function shownOutputs(cell: Cell, images: NotebookImages, problems: Problems): Shown[] {
  const { outputs } = cell
  const field = (index: number, key: string) => textOf(child(outputs[index], key))
  const shown: Shown[] = []
  for (let index = 0; index < outputs.length; index++) {
    const output = outputs[index]!
    const place = output.place!
    const type = field(index, 'output_type')
    if (type === 'stream') {
      // A program's text is saved in as many parts as it was flushed in.
      const name = field(index, 'name')
      let text = field(index, 'text')
      while (field(index + 1, 'output_type') === type && field(index + 1, 'name') === name)
        text += field(++index, 'text')
      shown.push({ place, html: printedHtml(text, name === 'stderr' ? name : undefined) })
    } else if (type === 'error') {
      const lines = stringsOf(child(output, 'traceback')).map(({ text }) => text)
      const text = lines.join('\n') || `${field(index, 'ename')}: ${field(index, 'evalue')}`
      shown.push({ place, html: printedHtml(text, 'error') })
    } else shown.push(bestForm(output, cell, images, problems))
  }
  return shown.filter((each) => !('html' in each) || each.html !== '')
}

function bestForm(output: Value, cell: Cell, images: NotebookImages, problems: Problems): Shown {
  const forms = child(output, 'data')
  const types = forms?.kind === 'map' ? [...forms.entries.keys()] : []
  const [html, markdown, latex] = ['html', 'markdown', 'latex'].map((type) => child(forms, `text/${type}`))
  const [markup, plain] = [textOf(html), textOf(child(forms, 'text/plain'))]
  const place = { ...(html ?? output).place!, length: 1 }
  // A picture of a chart is surer than the script that would draw it.
  const prefersImage = /<script/i.test(markup) && types.some((type) => type.startsWith('image/'))
  if (markup.trim() && !prefersImage) return { place, html: markup + closingTags(markup) }
  if (markdown) return { markdown }
  if (latex && /^\s*(?:\$|\\begin\{(?!tab))/.test(textOf(latex))) return { markdown: latex }
  const image = images.add(forms)
  if (image) {
    const about = (key: string) => textOf(descend(output, ['metadata', image.type, key]))
    const size = ['width', 'height'].map((key) => (/^[\d.]+$/.test(about(key)) ? ` ${key}="${about(key)}"` : ''))
    const described = ['alt', 'mystnb.image.alt'].map((keys) =>
      textOf(descend(cell.metadata ?? output, keys.split('.'))),
    )
    const alt = [about('alt'), ...described].find(Boolean) ?? plain.replace(/^<|>$/g, '').slice(0, 200)
    return { place, html: `<img src="${escapeHtml(image.url)}" alt="${escapeHtml(alt)}"${size.join('')}>` }
  }
  const lost = types.find((type) => NEEDS_JUPYTER.test(type)) ?? (plain || latex ? undefined : types[0])
  if (lost && lost !== 'text/plain' && !lost.startsWith('image/')) {
    const cause = `This output is \`${lost.slice(0, 80)}\`, so ${plain ? 'only its text is shown' : 'it is left out'}`
    problems.warn('lost-text', place, cause, 'Save it as an image or as HTML, or tag the cell `remove-output`.')
  }
  return { place, html: printedHtml(plain || textOf(latex)) }
}
