import type { Delete, Emphasis, Link, Nodes, Parents, Strong, Text } from 'mdast'
import { endOf, startOf } from '../document.ts'

export function inlineDiffers(node: Nodes, parent: Parents, index: number, source: string, inLink: boolean): boolean {
  switch (node.type) {
    case 'text': {
      const next = parent.children[index + 1]
      return next?.type === 'text' || (SUSPECT.test(node.value) && textDiffers(node, next, source, inLink))
    }
    case 'link':
      return hasManyBrackets(node.url) || autolinkDiffers(node, parent, source)
    case 'image':
      return hasManyBrackets(node.url) || ODD_DELIMITER.test(source.slice(startOf(node), endOf(node)))
    case 'imageReference':
      return ODD_DELIMITER.test(source.slice(startOf(node), endOf(node)))
    case 'emphasis':
    case 'strong':
    case 'delete':
      return isMixedWithinWord(node, source)
    case 'footnoteReference':
      return mayBeWithinLink(parent, index)
    default:
      return false
  }
}

const SUSPECT = /[@*_~\ud800-\udbff]|:\/\/|(?:mailto|xmpp):|\n[|:-]|www\.|\\$/i
const MISSED_AUTOLINK = /[\w.+-]@[\w-]+\.(?:[\w.-]*[a-z]|$)|(?:mailto|xmpp):$|https?:\/\/\S|www\./i
const TABLE_RULE = /\n[ \t>]*[|:-][ \t|:-]*$/m
const ODD_DELIMITER = new RegExp(
  [
    // An escaped delimiter beside a run of them.
    String.raw`\\[*_~][*_~]|[^\s\\][*_~]\\[*_~]|\\\\[*_~]\\[*_~]`,
    // An emoji beside a delimiter is punctuation to satteri and a letter to remark.
    String.raw`[\udc00-\udfff][*_~]+[^ \n*_~]|[^ \n*_~][*_~]+[\ud800-\udbff]`,
  ].join('|'),
)
/** A delimiter that is left over beside one of another kind, but for a home folder in emphasis: `_~/a_`. */
const MIXED_DELIMITERS = /\*_|_\*|~[*_]|[*_]~(?!\/[^~]*$)|[^\s*_(][*_]+~/

/** Text in which remark may find a table's rule, a link or emphasis. */
function textDiffers(node: Text, next: Nodes | undefined, source: string, inLink: boolean): boolean {
  const { value } = node
  if (!inLink && (MISSED_AUTOLINK.test(value) || (value.endsWith('@') && next?.type === 'link'))) return true
  // A line break that ends a link's text.
  if (value.endsWith('\\') && inLink && !next) return true
  const around = source.slice(Math.max(0, startOf(node) - 4), endOf(node) + 4)
  if (/\n[|:-][ \t|:-]*$/m.test(value) && TABLE_RULE.test(around)) return true
  return (
    ODD_DELIMITER.test(around) ||
    (/[*_~]/.test(value) && MIXED_DELIMITERS.test(around.slice(Math.max(0, Math.min(4, startOf(node)) - 2))))
  )
}

/** remark allows 32 within one another. */
const hasManyBrackets = (url: string) => url.includes('(') && url.split('(').length > 33

/** As in `*_a_*b`: the delimiter of another span inside, and a letter outside. */
function isMixedWithinWord(node: Emphasis | Strong | Delete, source: string): boolean {
  if (node.children[0]?.type === 'text' && node.children.at(-1)!.type === 'text') return false
  return /[^\s!-/:-@[-`{-~]/.test(source.charAt(startOf(node) - 1) + source.charAt(endOf(node)))
}

function mayBeWithinLink({ children }: Parents, index: number): boolean {
  const closes = (node: Nodes) => node.type === 'text' && node.value.includes(']')
  const opens = (node: Nodes) => node.type === 'text' && node.value.includes('[')
  return children.slice(0, index).some(opens) && children.slice(index).some(closes)
}

/** A bare URL or address with an unusual start, or straight after an emoji or what could be part of an address. */
function autolinkDiffers(node: Link, parent: Parents, source: string): boolean {
  const start = startOf(node)
  if (source[start] === '[' || source[start] === '<') return false
  const written = source.slice(start, endOf(node))
  if (parent.children[0] === node && /^https?:\/\/[a-z\d][^@]*$/i.test(written)) return false
  const isOrdinary = /^(?:https?:\/\/|www\.|[a-z\d][\w+.-]*@)[a-z\d]/i.test(written)
  return !isOrdinary || /[._+\-\udc00-\udfff]/.test(source.charAt(start - 1))
}
