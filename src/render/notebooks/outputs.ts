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

/** The classic notebook had it on every page. A script that first asks whether it is there can do without. */
const needsRequireJs = (html: string) =>
  /<script/i.test(html) && /\brequire(?:js)?\(\s*\[/.test(html) && !/typeof (?:window\.)?(?:require|define)/.test(html)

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
      shown.push({ place, html: printedHtml(tracebackOf(output, cell).join('\n'), 'error') })
    } else shown.push(bestForm(output, cell, images, problems))
  }
  return shown.filter((each) => !('html' in each) || each.html !== '')
}

/** A traceback quotes its cell, so only the message is left where the source is removed. */
export function tracebackOf(error: Value, { source }: Cell): string[] {
  const lines = source.length > 0 ? stringsOf(child(error, 'traceback')).map(({ text }) => text) : []
  return lines.length > 0 ? lines : [`${textOf(child(error, 'ename'))}: ${textOf(child(error, 'evalue'))}`]
}

function bestForm(output: Value, cell: Cell, images: NotebookImages, problems: Problems): Shown {
  const forms = child(output, 'data')
  const types = forms?.kind === 'map' ? [...forms.entries.keys()] : []
  const [html, markdown, latex] = ['html', 'markdown', 'latex'].map((type) => child(forms, `text/${type}`))
  const [markup, plain] = [textOf(html), textOf(child(forms, 'text/plain'))]
  const place = { ...(html ?? output).place!, length: 1 }
  // A picture of a chart is surer than the script that would draw it.
  const prefersImage = /<script/i.test(markup) && types.some((type) => type.startsWith('image/'))
  if (markup.trim() && !prefersImage) {
    if (needsRequireJs(markup)) {
      const cause = "This output's script needs RequireJS, so it draws nothing unless your template loads that"
      const hint = 'Save it as an image, or as HTML that loads its own scripts: in Plotly, `fig.show("colab")`.'
      problems.warn('lost-text', place, cause, hint)
    }
    return { place, html: markup + closingTags(markup) }
  }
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
