// Whether the text between two single dollars is math. `before` and `after` are the characters around the pair.

/** The second dollar starts something of its own: the price in `$5 and $10`, or the math in `$5 for $x$`. */
export function cannotClose(between: string, after: string): boolean {
  return (/^\d/.test(between) && /[ \t\n]$/.test(between) ? /^[\da-z\\]/i : /^\d/).test(after)
}

const PLAINLY_TEX = /(?<![A-Z]{2}|\w\\\w{1,30})\\[a-zA-Z,;{|]|(?<!\s)\^|\^[\s{]|_\{/
const OPERATOR = /[=<>+{}]|_(?![a-z]{2})|\w\(/i
const WORD = /(?<!\S)\(?(?:\p{L}\p{Ll}{2,}|[^\P{L}\p{Script=Latin}\p{Script=Greek}]{2,}|or|to|is|of)[,.;:)]?(?!\S)/gu
const FUNCTION =
  /^\(?(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|log|exp|lim|min|max|inf|sup|mod|gcd|lcm|det|dim|deg|ker|arg)\b/

export const isPlainlyTex = (text: string) => PLAINLY_TEX.test(text)

const wordsIn = (text: string) => (text.match(WORD) ?? []).filter((word) => !FUNCTION.test(word)).length

/** Whether what stands between `\(` and `\)`, or `\[` and `\]`, is TeX, and not text in escaped brackets. */
export function readsAsTex(between: string, isRound: boolean): boolean {
  if (/[$`]|:\/\//.test(between)) return false
  // These are escapes of Markdown too.
  if (isPlainlyTex(between.replace(/\\[|{]/g, ' '))) return true
  if (wordsIn(between.replace(/[\\|_*]/g, ' ')) > 0 || /\]\(|^_/.test(between)) return false
  if (/[=<>+]|(?<!\\)_(?![a-z]{2})|\w\(/i.test(between)) return /[a-z]/i.test(between)
  // One letter, but not that of `file\(s\)`.
  return isRound && /^\s*[a-rt-z]\s*$/i.test(between)
}

/** Variables of a shell or sums of money, which edition 2 leaves as text. Whatever may be math stays math. */
export function readsAsProse(before: string, between: string, after: string): boolean {
  // A code span binds tighter than math. TeX has backticks only as quotation marks.
  if (/`[^`]+`/.test(between) && !/\\(?:text|mbox)/.test(between)) return true
  if (PLAINLY_TEX.test(between)) return false
  const words = wordsIn(between)
  return (
    areVariables(between, after, words) || areSums(before, between, words) || isSentence(before, between, after, words)
  )
}

/** `$HOME and $PATH`, `"$a" "$b"`, `${A}/${B}`, `$PATH:$HOME`: a name follows each dollar. */
function areVariables(between: string, after: string, words: number): boolean {
  if (!/^(?:[a-z_{(]|\.[a-z])/i.test(after) || !/^[a-z_{(.]/i.test(between)) return false
  if (/\s[("'“‘*_[]{0,4}$/.test(between)) return true
  if (words > 0 && /[(/:=]$/.test(between)) return true
  if (/^\([a-z_][^()]+\)[/:]$/i.test(between) && /^(?:[({]|[A-Z])/.test(after)) return true
  return /^(?:\w\w|\{\w+\})[\w/.-]*(?:[/:,;_]|->)$|^(?:[A-Z_]{2,}[-.=]|[A-Z_]{4,}|\{\w+\}[-.]?)$/.test(between)
}

/** `5$ and 6$`, `US$ 5 or CA$ 7`, `5 $ à 6 $`: a number or a country stands before each dollar. */
function areSums(before: string, between: string, words: number): boolean {
  if (/[\dA-Z]$/.test(before) && /[\dA-Z]$/.test(between)) return !/^\w+$/.test(between) && !/[=<>]/.test(between)
  if (/\d\s$/.test(before) && /\d\s$/.test(between))
    return words > 0 || /^[,/]|^\s(?:[à–-]|et|ou|e|y|o|u|und)\s+\d/.test(between)
  if (/^\d[\d.,]*\s\($/.test(between)) return true
  return words > 0 && /^\d/.test(between) && !OPERATOR.test(between)
}

/** Words, and a space inside a dollar (`the $ sign and the $ key`), a full stop, or a name around each (`A$AP or Ke$ha`). */
function isSentence(before: string, between: string, after: string, words: number): boolean {
  if (words === 0 || OPERATOR.test(between) || !/\S\s/.test(between.trim())) return false
  return /^\s|\s$|\p{L}\p{L}[.?]\s/u.test(between) || (/\w$/.test(before) && /^\w/.test(after))
}
