import postcss, { type Container, type Document, type Rule } from 'postcss'
import selectorParser, { type Selector } from 'postcss-selector-parser'

/** Whether a stylesheet may have a property that makes a browser show white space as it is written. */
const KEEPS_SPACE = /white-space(-collapse)?\s*:[^;}]{0,200}?(pre|break-spaces|var\()/i

export const keepsSpace = (css: string) => KEEPS_SPACE.test(css)

/**
 * The elements in which a stylesheet may show white space as written, each as `tag`, `.class`, `#id` or `[attribute`,
 * in lower case. `*` stands for any. An element that has none of these, and lies in none that has, is safe to collapse.
 */
export function spacedElements(css: string): string[] {
  if (!keepsSpace(css)) return []
  const names: string[] = []
  try {
    postcss.parse(css.replace(/<!--|-->/g, ' '), { map: false }).walkDecls((declaration) => {
      if (keepsSpace(declaration.toString())) names.push(...namesOf(declaration.parent))
    })
  } catch {
    return ['*']
  }
  return names
}

function namesOf(container: Container | Document | undefined): string[] {
  if (!container) return ['*']
  if (container.type !== 'rule') return namesOf(container.parent)
  const { nodes } = selectorParser().astSync((container as Rule).selector)
  return nodes.flatMap((selector) => namesIn(selector) ?? namesOf(container.parent))
}

/** Names that the selected element, or one around it, must have one of. Nothing where the selector itself has none. */
function namesIn(selector: Selector): string[] | undefined {
  let names: string[] | undefined
  for (const node of selector.nodes.toReversed()) {
    if (node.type === 'combinator') {
      if (names) return names
      if (/[+~]/.test(node.value)) return ['*']
    }
    if (node.type === 'class') return [`.${node.value.toLowerCase()}`]
    if (node.type === 'id') return [`#${node.value.toLowerCase()}`]
    if (node.type === 'tag') names = [node.value.toLowerCase()]
    if (node.type === 'attribute') names = [`[${node.attribute.toLowerCase()}`]
    if (node.type === 'pseudo' && /^:(is|where)$/i.test(node.value)) {
      names ??= node.nodes.flatMap((option) => namesIn(option) ?? ['*'])
    }
  }
  return names
}
