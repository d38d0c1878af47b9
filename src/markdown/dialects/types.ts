import type { Code, PhrasingContent, RootContent } from 'mdast'
import type { Place } from '../../source/source-file.ts'
import type { Value } from '../../source/value.ts'
import type { Document, Position } from '../document.ts'
import type { Slugs } from '../extensions/heading-ids.ts'
import type { Prose } from '../prose.ts'
import type { Range, Source } from '../source.ts'
import type { Survey } from '../survey.ts'
import type { Settings } from '../types.ts'

/** How one tool reads Markdown. What its flags leave out is off, unless site.yaml turns it on. */
export interface Dialect {
  /** In the order that they take precedence. */
  extensions: Extension[]
  math?: boolean
  /** What opens math besides dollars: `\\(` and `\\[` in mdBook. */
  mathBrackets?: '\\\\' | '\\'
  /** A single dollar is always a dollar. */
  needsTwoDollars?: boolean
  emoji?: boolean
  hashtags?: boolean
  wikiLinks?: boolean
  /** `[[1]]` is a link by reference in brackets, as on GitHub, where `[1]` is defined. */
  prefersReferences?: boolean
  /** Its heading ids, where they are not the edition's. */
  slugs?: Slugs
  /** What the tool shows of a page's front matter. */
  shownOf?(frontMatter: Value, body: string): Insertion
  /** Writes the titles of other pages into a post. `pageAt` gives the Markdown of a published one, by its path from the post. */
  pageTitles?(pageAt: (path: string) => string | undefined): IncludeSyntax
}

/** Markdown to add at an offset of the body. Each part has the place that answers for it. */
export interface Insertion {
  at: number
  parts: [place: Place, markdown: string][]
}

/** One syntax. It has the hooks that it needs, which run in this order. */
export interface Extension {
  /** Fills in other files. This runs before the post is rendered, where files are confined and drafts known. */
  include?: IncludeSyntax
  /** The hooks below are skipped for a text that this does not match. It must not be global. */
  trigger?: RegExp
  /** Edits the text before it is parsed. Diagnostics and fixes still lead to what the author wrote. */
  rewrite?(source: Source): void
  /** Says whether a line outside fenced code opens a block. Both `line` and `below(1)` lack the line's own margin. */
  block?(line: string, below: (count: number) => string | undefined): Block | undefined
  tree?(survey: Survey, doc: Document, settings: Settings): void | Promise<void>
  code?(node: Code, doc: Document): void
  /** For each paragraph, heading, cell, title, link or emphasis that holds text. See `replaceInProse`. */
  prose?(parent: Prose, doc: Document, inLink: boolean): void
  /** Once headings have their ids, and remark plugins have run. */
  finish?(survey: Survey, doc: Document): void
}

export interface Block {
  /** Inline Markdown, as a range of the line, which keeps its places, or as text. */
  title?: Range | string
  /** How many of the lines below belong to the opening, as its options do. */
  optionLines?: number
  /** Where in the line its body starts, if it starts there. */
  bodyStart?: number
  /** Its body is the lines that are indented by this much more. */
  indent?: number
  /** Also within the body: a line that is not indented, but follows one of the body's. */
  continues?(line: string, next: string | undefined): boolean
  /** Its body lasts to the line, given without margin, for which this holds. With no `indent` either, it has no body. */
  closes?(line: string): boolean
  /** The body loses its first line's indentation, up to this much. By default, `indent`. */
  dedent?: number
  /** What it becomes. With `undefined` it is no block after all, and its lines are read as they were written. */
  node(parts: BlockParts): RootContent | RootContent[] | undefined
}

export interface BlockParts {
  title: PhrasingContent[]
  children: RootContent[]
  /** The blocks before it. Pop the last to take it into the new node. */
  before: RootContent[]
  position?: Position
  doc: Document
  settings: Settings
}

export interface IncludeSyntax {
  /** Global. */
  pattern: RegExp
  /** The files that a match asks for, or the text to write in its place, as for one that is escaped. Nothing leaves it as it is. */
  read(match: RegExpExecArray): Include[] | string | undefined
  /** Text that every match holds, and that is quicker to look for. */
  trigger?: string
  /** What is included at the end of every post. */
  appended?: Include[]
  /** For a file that is not there. */
  hint: string
}

export interface Include {
  path: string
  /** Folders to look in, from the site's root. By default, that of the including file. */
  bases?: string[]
  /** In place of `bases`: the collection's folder, or the other tool's own, which holds the static folder. */
  from?: 'collection' | 'project'
  /** Ranges of lines, counted from 1. A negative number counts from the end. `written` is for a diagnostic. */
  lines?: { written: string; ranges: [first: number, last: number][] }
  /** With both, the first range of `lines` counts within the section. */
  section?: {
    name: string
    marks: SectionMarks
    takesAll?: boolean
    /** Finds the offsets of a section that has no marks. */
    otherwise?: (text: string, name: string) => [start: number, end: number] | undefined
  }
  /** Written around the lines, such as a code fence. */
  before?: string
  after?: string
  /** Includes within it are left as text. */
  isVerbatim?: boolean
  /** Its lines lose the indentation that they share. */
  dedents?: boolean
  /** A missing file is a warning, as where the tool itself goes on without it. */
  isOptional?: boolean
}

/** How a file marks its sections. */
export interface SectionMarks {
  /** Global, with the groups `name` and, in a mark that ends a section, `end`. An end with no name ends the last. */
  pattern: RegExp
  /** What the tool calls one, and the two marks for a name. */
  noun: string
  example(name: string): [start: string, end: string]
}
