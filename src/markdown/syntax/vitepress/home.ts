import { child, itemsOf, type Value } from '../../../source/value.ts'
import type { Insertion } from '../../dialects/types.ts'

const textOf = (value?: Value) => (value?.kind === 'scalar' ? value.text.replace(/\s+/g, ' ').trim() : '')

/** The `hero` and `features` of `layout: home`, which are often all that such a page has. Their text is HTML. */
export function homePage(frontMatter: Value): Insertion {
  const parts: Insertion['parts'] = []
  const write = (before: string, value: Value | undefined, after: string) => {
    const place = value?.place
    if (place && textOf(value)) parts.push([place, before], [place, textOf(value)], [place, after])
  }
  const link = (before: string, label: Value | undefined, url: Value | undefined) => {
    if (!textOf(label) || !textOf(url)) return write(before, label, '\n\n')
    write(`${before}[`, label, ']')
    write('(<', url, '>)\n\n')
  }
  if (textOf(child(frontMatter, 'layout')) !== 'home') return { at: 0, parts }

  const hero = child(frontMatter, 'hero')
  const [name, text, image] = ['name', 'text', 'image'].map((key) => child(hero, key))
  write('# ', name ?? text, '\n\n')
  if (name) write('<strong>', text, '</strong>\n\n')
  write('', child(hero, 'tagline'), '\n\n')
  const source = child(image, 'src') ?? child(image, 'light') ?? image
  write(`![${textOf(child(image, 'alt'))}](<`, source, '>){width=192}\n\n')
  for (const action of itemsOf(child(hero, 'actions'))) link('- ', child(action, 'text'), child(action, 'link'))
  for (const feature of itemsOf(child(frontMatter, 'features'))) {
    link('## ', child(feature, 'title'), child(feature, 'link'))
    write('', child(feature, 'details'), '\n\n')
    link('', child(feature, 'linkText'), child(feature, 'link'))
  }
  return { at: 0, parts }
}
