// Where satteri would give a reader a wrong page, so that remark reads the post. The two differ in other small ways,
// which are left alone. __tests__/markdown/parsers.test.js has an example of each rule.
import type { Nodes, Root } from 'mdast'

/** Each pattern is tried only on a text that has its trigger, which is far quicker to look for. */
const MISREAD: [trigger: string | RegExp, pattern: RegExp][] = [
  // An emoji between emphasis marks and a word is punctuation to satteri, which then shows the marks.
  [/[\ud800-\udbff]/, /[\udc00-\udfff][*_~]{1,3}[^\s!-/:-@[-`{-~]|[^\s!-/:-@[-`{-~][*_~]{1,3}[\ud800-\udbff]/],
  // A task with nothing after its box takes in the next line.
  [']', /\[[ xX]\](?<=[-+*.)][ \t]{1,9}\[.\])[ \t]*$/m],
  // A table's rule after a tab is text.
  ['\t', /\t[ >]{0,40}(?:\|[ \t]{0,40}:?-|:-|-{1,200}[ \t]{0,40}[|:])/],
  // So is a long label, which satteri measures in bytes.
  [']:', /\]:(?<=\[[^[\]]{333,1100}\]:)/],
  // A link whose text holds a footnote's mark is text.
  ['[^', /\[\^[^[\]\s]{1,999}\][^[\]]{0,999}\][([]/],
]

export function needsRemark(source: string): boolean {
  const has = (trigger: string | RegExp) =>
    typeof trigger === 'string' ? source.includes(trigger) : trigger.test(source)
  return MISREAD.some(([trigger, pattern]) => has(trigger) && pattern.test(source))
}

/** satteri stops resolving references once their URLs and titles add up to the post's size, or to 100 kB if more. */
export function mayLackReferences(tree: Root, source: string): boolean {
  if (!source.includes(']:')) return false
  const sizes = new Map<string, number>()
  const used: string[] = []
  const visit = (node: Nodes) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') used.push(node.identifier)
    if ('children' in node) node.children.forEach(visit)
    else if (node.type === 'definition' && !sizes.has(node.identifier))
      sizes.set(node.identifier, Buffer.byteLength(node.url + (node.title ?? '')))
  }
  visit(tree)
  // Half, because a reference that gives way to an enclosing one is charged for too.
  return used.reduce((sum, label) => sum + (sizes.get(label) ?? 0), 0) >= Math.max(source.length, 100_000) / 2
}
