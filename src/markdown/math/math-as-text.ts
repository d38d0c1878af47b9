import temml from 'temml'
import type { Macros } from './temml-macros.ts'

interface MathNode {
  type?: string
  text?: string
  attributes?: Record<string, string>
  children?: MathNode[]
}

const toTree = (temml as unknown as { __renderToMathMLTree: (tex: string, options: object) => MathNode })
  .__renderToMathMLTree

const RAISED = pairs('0123456789+−=()nik′∗', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏ′*')
const LOWERED = pairs('0123456789+−=()aehijkmnoprstx', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₘₙₒₚᵣₛₜₓ')
const ACCENTS = pairs('ˆ^‾¯˜~˙¨→', '\u0302\u0302\u0305\u0304\u0303\u0303\u0307\u0308\u20d7')
/** Few fonts have these, and no search finds them. */
const BOLD_OR_SANS = /[\u{1d400}-\u{1d49b}\u{1d5a0}-\u{1d6a3}]/gu
const SPACED = /^[=<>+−±×÷⋅∩∪∧∨∈∉∣≠≈≡≤≥⊂⊆⊃⊇→←↔↦⇒⇔⟹⟺]$/

function pairs(from: string, to: string): Map<string, string> {
  return new Map([...from].map((character, index) => [character, to[index]!]))
}

/** TeX as one line of plain text, such as `Θ(n log n)`. What Temml cannot read is left to MathJax. */
export function mathAsText(written: string, known: Macros): string {
  try {
    const { tex, macros } = known.read(written)
    return textOf(toTree(tex, { throwOnError: true, displayMode: true, macros }))
      .replace(/[\u200b\u2061-\u2064]/g, '')
      .replace(BOLD_OR_SANS, (letter) => letter.normalize('NFKC'))
      .replace(/\s+/g, ' ')
      .replace(/(?<=[([]) | (?=[)\],])/g, '')
      .trim()
  } catch {
    return `\\(${written}\\)`
  }
}

function textOf({ type, text, attributes, children = [] }: MathNode): string {
  if (text !== undefined) return text
  const parts = children.map(textOf)
  const [first = '', second = '', third = ''] = parts
  switch (type) {
    case 'mspace':
      return parseFloat(attributes?.width ?? '') > 0 ? ' ' : ''
    case 'mo':
      if (attributes?.separator) return `${first} `
      return SPACED.test(first) && attributes?.form !== 'prefix' ? ` ${first} ` : first
    case 'mfrac':
      return attributes?.linethickness?.startsWith('0px')
        ? `${first} choose ${second}`
        : `${grouped(first)}/${grouped(second)}`
    case 'msqrt':
      return `√${grouped(parts.join(''))}`
    case 'mroot':
      return `${script(second, RAISED, '^')}√${grouped(first)}`
    case 'msup':
      return first + script(second, RAISED, '^')
    case 'mover':
      return first + (ACCENTS.get(second.trim()) ?? script(second, RAISED, '^'))
    case 'msub':
    case 'munder':
      return first + script(second, LOWERED, '_')
    case 'msubsup':
    case 'munderover':
      return first + script(second, LOWERED, '_') + script(third, RAISED, '^')
    case 'mtr':
      return parts.join(' ').trim()
    case 'mtable':
      return parts.join('; ')
    case 'mphantom':
      return ''
    default:
      return parts.join('')
  }
}

function grouped(text: string): string {
  return /^(?:[\d.]+|.\P{ASCII}?)$/u.test(text.trim()) ? text.trim() : `(${text.trim()})`
}

function script(text: string, small: Map<string, string>, mark: string): string {
  const characters = [...text.replace(/\s/g, '')]
  return characters.every((each) => small.has(each))
    ? characters.map((each) => small.get(each)).join('')
    : mark + grouped(text)
}
