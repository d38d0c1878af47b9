// What in a post's source shows that satteri and remark may read it differently. See also tree-differences.ts.

const ODD_TASK = /[-+*.)]\s{1,9}\[[ xX]\](?:[ \t]*$|.{0,999}\n[ \t>]*[|:=-][ \t|:=-]*$)/m

/** Each pattern is tried only on a source that has its trigger, which is far quicker to look for. */
const IN_SOURCE: [trigger: string, pattern: RegExp][] = [
  // Characters that one of the two replaces or drops.
  ['\0', /\0/],
  ['\r', /\r/],
  ['\ufeff', /\ufeff/],
  // An escaped delimiter beside a run of them.
  ['\\', /\\[*_~][*_~]|(?:^|[^\\]|\\\\)[*_~]\\[*_~]/],
  // A task with nothing after its box, or with an underline or a table's rule below.
  ['[ ]', ODD_TASK],
  ['[x]', ODD_TASK],
  ['[X]', ODD_TASK],
  // A box that a tab or a line end is in or near.
  ['\t', /[ \t]\t\[[ xX]\]|\t {1,3}\[[ xX]\]/],
  ['\t]', /\[\t\]/],
  ['[\n', /\[\n[ \t>]*\]/],
  // A table's rule that is indented by a tab, or that may be a definition's URL.
  ['\t', /\t[ >]*(?:\|[ \t]*:?-|:-|-+[ \t]*[|:])/],
  [']:', /\]:[ \t]*\n[ \t>]*[|:-]/],
  // A label near the greatest length, which satteri counts in bytes.
  [']:', /\[[^[\]]{333,}\]:/],
  // A footnote's label with white space in it.
  ['[^', /\[\^[^[\]\s]{0,999}\s[^[\]]*\]/],
]

/** An emoji beside a delimiter is punctuation to satteri and a letter to remark. Half of one is lost on the way. */
const ODD_SURROGATE = /[^\0-\uffff][*_~]+[^ \n*_~]|[^ \n*_~][*_~]+[^\0-\uffff]|\p{Cs}/u

export function differsInSource(source: string): boolean {
  if (/[\ud800-\udfff]/.test(source) && ODD_SURROGATE.test(source)) return true
  return IN_SOURCE.some(([trigger, pattern]) => source.includes(trigger) && pattern.test(source))
}
