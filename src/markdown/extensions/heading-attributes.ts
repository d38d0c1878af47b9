import type { Heading } from 'mdast'
import type { Post } from '../post.ts'
import { replaceInProse } from '../prose.ts'

const ATTRIBUTE = /([#.])([^\s{}"'=]+)|([a-z][\w:.-]*)=(?:"([^"]*)"|'([^']*)'|([^\s{}"']+))/gi
const BRACES_AT_END = /(?<!\{)\{([^{}\n]+)\}$/g

/** `## Title {#id .class key=value}`. Braces that hold anything else are text. */
export function headingAttributes(heading: Heading, post: Post): void {
  const last = heading.children.at(-1)
  if (last?.type !== 'text' || !last.value.endsWith('}')) return
  replaceInProse(heading, post, BRACES_AT_END, ({ match }) => {
    const hProperties = propertiesOf(match[1]!)
    if (!hProperties) return undefined
    heading.data = { ...heading.data, hProperties }
    return []
  })
  const end = heading.children.at(-1)
  if (end?.type !== 'text' || !heading.data) return
  end.value = end.value.trimEnd()
  if (!end.value) heading.children.pop()
}

function propertiesOf(written: string): Record<string, string | string[]> | undefined {
  const attributes = written.length > 2000 ? [] : [...written.matchAll(ATTRIBUTE)]
  if (attributes.length === 0 || written.replace(ATTRIBUTE, '').trim()) return undefined
  const properties: Record<string, string | string[]> = {}
  const classes: string[] = []
  for (const [, mark, marked, key, ...values] of attributes) {
    const name = mark ? { '#': 'id', '.': 'class' }[mark]! : key!.toLowerCase()
    const value = marked ?? values.join('')
    if (name === 'class') properties.className = (classes.push(value), classes)
    else if (name !== 'constructor') properties[name] = value
  }
  return properties
}
