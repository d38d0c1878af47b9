// The tags, comments and scripts that stand outside code in MDX or in a Vue template. Nothing of them is run.
import { Refusal } from '../../document.ts'
import type { Range } from '../../source.ts'
import { around, codeBlocksOf, lineAfterFence } from './lines.ts'

export interface Attribute extends Range {
  /** Empty for `{...props}`. */
  name: string
  /** With its quotes or braces. */
  written?: string
}

export interface Tag extends Range {
  type: 'open' | 'close' | 'empty'
  name: string
  attributes: Attribute[]
  /** The tag at the element's other end. */
  partner?: Tag
}

/** `esm` is a paragraph of imports and exports. A comment that is never closed lasts to the end. */
export type Token = Tag | (Range & { type: 'comment' | 'expression' | 'esm' })

export const isTag = (token: Token): token is Tag => 'name' in token

const START = {
  mdx: /\\[^\n]|`+|<!--|<\/?[a-z>]|\{|^(?:import|export)[ {*]/gim,
  vue: /\\[^\n]|`+|<!--|<\/?[a-z]|\{\{/gi,
}
const STATEMENT =
  /import\s*(?:["'{*]|type\s+\{|[\w$]+(?:\s*,\s*[{*]|\s+from\s*["']))|export\s*(?:[{*]|(?:const|let|var|function|default|class|async)\b)/y
const NAME = /<(\/?)((?:[a-z][\w.-]*)?)(?=[\s/>])/iy
const ATTRIBUTE = /(\s*)(?:(\/?>)|([\w@:#.[\]$-]+)(\s*=\s*)?|(?=\{))/y
/** In a quote, the marks that start a line do not end the tag. */
const QUOTED_ATTRIBUTE = new RegExp(ATTRIBUTE.source.replace('\\s*', String.raw`[ \t]*(?:\n[ \t>]{0,200})?`), 'y')
const VALUE = /"[^"]*"|'[^']*'|[^\s"'<>{]+(?<!\/)/y
const IN_SCRIPT =
  /\/\*[^]*?(?:\*\/|$)|(?<![:\w])\/\/[^\n]*|(?<!\w)'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[^])*`|[{}()[\]]|\n[ \t]*\n/g
/** What follows the opening tag of one of these is not Markdown. */
const RAW = /^(?:script|style|textarea)$/

export function scan(text: string, language: 'mdx' | 'vue'): Token[] {
  return new Scanner(text, language).run()
}

class Scanner {
  readonly #tokens: Token[] = []
  readonly #open = new Map<string, Tag[]>()
  /** Looking for an end that never comes must not be repeated without bound. */
  #spare: number

  constructor(
    readonly text: string,
    readonly language: 'mdx' | 'vue',
  ) {
    this.#spare = 20 * text.length + 1e6
  }

  run(): Token[] {
    const { text, language } = this
    let codeEnd = codeBlocksOf(text, language === 'vue')
    const start = new RegExp(START[language])
    for (let match = start.exec(text); match; match = start.exec(text)) {
      start.lastIndex = Math.max(start.lastIndex, codeEnd(match.index) ?? this.#read(match[0], match.index) ?? 0)
      const next = lineAfterFence(text, match.index, start.lastIndex)
      if (next) codeEnd = codeBlocksOf(text, language === 'vue', next)
    }
    return this.#tokens
  }

  /** Gives where to go on. */
  #read(mark: string, start: number): number | undefined {
    const { text } = this
    const add = (type: 'comment' | 'expression' | 'esm', end?: number) => {
      if (end !== undefined) this.#tokens.push({ type, start, end })
      return end
    }
    if (mark.startsWith('\\')) return undefined
    if (mark.startsWith('`')) return this.#find(`(?<!\`)${mark}(?!\`)`, start + mark.length, true)
    if (mark === '<!--') return add('comment', this.#find('-->', start + 2))
    if (mark === '{{') return add('expression', this.#find('\\}\\}', start, true))
    if (mark.startsWith('<')) return this.#tag(start)
    if (mark === '{') {
      const end = this.#endOfScript(start, true)
      if (!/^\{\s*\/[*/]/.test(text.slice(start, start + 100))) return add('expression', end)
      if (end === undefined) return add('comment', this.#find(String.raw`\*/\s*\}|$`, start))
      const code = text.slice(start + 1, end - 1).replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
      return add(code.trim() ? 'expression' : 'comment', end)
    }
    const last = this.#tokens.at(-1)
    const lineAbove = text.slice(text.lastIndexOf('\n', start - 2) + 1, start)
    const opensBlock = !lineAbove.trim() || /^(?:#{1,6} |```|:::)/.test(lineAbove) || last?.end === start - 1
    return opensBlock && this.#at(STATEMENT, start) ? add('esm', this.#endOfScript(start, false)) : undefined
  }

  #tag(start: number): number | undefined {
    const [opening, slash, name = ''] = this.#at(NAME, start) ?? []
    if (!opening) return undefined
    const attributes: Attribute[] = []
    const isQuoted = /^[ \t]*>/.test(around(this.text, { start, end: start })[0])
    for (let at = start + opening.length; ;) {
      const [whole, space = '', closing, key = '', equals] = this.#at(isQuoted ? QUOTED_ATTRIBUTE : ATTRIBUTE, at) ?? []
      if (whole === undefined) return void this.#spend(at - start, start)
      const from = at + whole.length
      if (closing)
        return this.#add({
          type: slash ? 'close' : closing === '>' ? 'open' : 'empty',
          name,
          attributes,
          start,
          end: from,
        })
      const end = key && !equals ? from : this.#endOfValue(from)
      if (end === undefined) return void this.#spend(at - start, start)
      attributes.push({ name: key, written: this.text.slice(from, end) || undefined, start: at + space.length, end })
      at = end
    }
  }

  #add(tag: Tag): number {
    this.#tokens.push(tag)
    const open = this.#open.get(tag.name) ?? this.#open.set(tag.name, []).get(tag.name)!
    if (tag.type === 'open') open.push(tag)
    else if (tag.type === 'close' && (tag.partner = open.pop())) tag.partner.partner = tag
    const isRaw = tag.type === 'open' && this.language === 'vue' && RAW.test(tag.name)
    return (isRaw && this.#find(`(?=</${tag.name}>)`, tag.end)) || tag.end
  }

  #endOfValue(start: number): number | undefined {
    if (this.text[start] === '{') return this.language === 'mdx' ? this.#endOfScript(start, true) : undefined
    const value = this.#at(VALUE, start)
    return value ? start + value[0].length : undefined
  }

  /** An expression ends with the brace that it opened with, and statements at a blank line outside any brackets. */
  #endOfScript(start: number, isExpression: boolean): number | undefined {
    const [opens, closes] = isExpression ? ['{', '}'] : ['{([', '})]']
    let [depth, end] = [0, this.text.length]
    for (let part = this.#at(IN_SCRIPT, start); part; part = IN_SCRIPT.exec(this.text)) {
      depth += opens.includes(part[0]) ? 1 : closes.includes(part[0]) ? -1 : 0
      if (isExpression && depth === 0) return part.index + 1
      // A bracket that is never closed must not take in the paragraphs below.
      if (!part[0].startsWith('\n') || (depth > 0 && /[\s})\]<]/.test(this.text[IN_SCRIPT.lastIndex] ?? ''))) continue
      end = part.index
      break
    }
    return isExpression ? void this.#spend(end - start, start) : end
  }

  /** The end of the next match. */
  #find(pattern: string, from: number, withinParagraph = false): number | undefined {
    const stop = withinParagraph ? String.raw`|(\n[ \t>]*(?:\n|\`\`\`|[-*+] |\|))` : ''
    const match = this.#at(new RegExp(pattern + stop, 'g'), from)
    if (match && !match[1]) return match.index + match[0].length
    return void this.#spend((match?.index ?? this.text.length) - from, from)
  }

  #at(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset
    return pattern.exec(this.text)
  }

  #spend(characters: number, offset: number): void {
    if ((this.#spare -= characters) > 0) return
    const cause = 'Too many braces, tags or backticks in this post are never closed'
    throw new Refusal('too-complex', { offset, length: 1 }, cause, 'Close them, or put a backslash before each.')
  }
}
