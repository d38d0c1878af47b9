import { quote, type Problems } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
import { sourceOf, type Place } from '../../source/source-file.ts'
import type { OutlineItem } from '../types.ts'

interface OpenItem {
  item: OutlineItem
  siblings: OutlineItem[]
  column: number
}

/**
 * Makes a menu's entries of the elements of its file, in order. A part holds what follows it, up to the next part or rule.
 * Every link becomes an entry, or is reported.
 */
export class OutlineBuilder {
  private readonly top: OutlineItem[] = []
  private readonly all: OutlineItem[] = []
  private readonly listItems: OpenItem[] = []
  private part?: OutlineItem
  /** The item whose label the text now goes to. */
  private labelled?: OutlineItem
  private hasTitle = false
  private isInLink = false

  constructor(private readonly problems: Problems) {}

  open(name: string, place: Place, link?: Named): void {
    if (name === 'li') {
      const siblings = this.listItems.at(-1)?.item.children ?? this.part?.children ?? this.top
      this.listItems.push({ item: this.add('entry', siblings, true), siblings, column: columnOf(place) })
    } else if (name === 'ul' || name === 'ol') this.labelled = undefined
    else if (name === 'br' || name === 'p') this.text(' ', place)
    else if (name === 'a' && link) this.addLink(link, place)
    else if (this.listItems.length > 0) return
    else if (name === 'hr') {
      this.add('separator', this.top)
      this.part = this.labelled = undefined
    }
    // The first heading is the title of the list itself.
    else if (name === 'h1' && this.all.length === 0 && !this.hasTitle) this.hasTitle = true
    else if (/^h[1-6]$/.test(name)) this.part = this.add('part', this.top)
  }

  text(text: string, place: Place): void {
    if (this.labelled) this.labelled.label += text
    const unparsed = this.isInLink ? undefined : /\[[^[\]\n]*\]\([^()\n]*\)/.exec(text)?.[0]
    if (unparsed === undefined) return
    const at = place.file.at(place.offset + Math.max(0, sourceOf(place).indexOf('](')), 2)
    const hint = 'Write a space in its address as `%20`, or put the address between `<` and `>`.'
    // Outside a list, it may be an example.
    const severity = this.labelled?.kind === 'entry' && !this.labelled.link ? 'error' : 'warning'
    this.problems.add({ severity, code: 'bad-summary', place: at, cause: `${quote(unparsed)} is not a link`, hint })
  }

  close(name: string): void {
    if (name === 'li') this.listItems.pop()
    if (name === 'a') this.isInLink = false
    if (/^(li|h[1-6])$/.test(name) || (name === 'a' && this.labelled?.link)) this.labelled = undefined
  }

  finish(): OutlineItem[] {
    for (const item of this.all) item.label = item.label.replace(/\s+/g, ' ').trim()
    return this.top
  }

  private add(kind: OutlineItem['kind'], siblings: OutlineItem[], isInList = false): OutlineItem {
    this.labelled = { kind, label: '', isInList, children: [] }
    siblings.push(this.labelled)
    this.all.push(this.labelled)
    return this.labelled
  }

  private addLink(link: Named, place: Place): void {
    this.isInLink = true
    const isInPart = this.labelled?.kind === 'part'
    // GitBook gives a part its anchor so.
    if (isInPart && link.text.startsWith('#')) return
    const inner = this.listItems.at(-1)?.item
    const item = isInPart ? this.labelled : !inner?.link ? inner : this.onLineOfItsOwn(place)
    if (item || !inner)
      return void Object.assign(item ?? this.add('entry', this.part?.children ?? this.top), { kind: 'entry', link })
    const cause = `${quote(link.text)} is not in the menu, because its entry has a link already`
    this.problems.warn('bad-summary', link.place, cause, 'Give it a line of its own, or remove it.')
  }

  /** Markdown joins a line such as `[B](b.md)` or `-[B](b.md)` to the item above it, but its author meant another entry. */
  private onLineOfItsOwn(place: Place): OutlineItem | undefined {
    const width = columnOf(place) - 1
    const before =
      width > 200 ? null : /^(\s*)([-*+]|\d+[.)])?\s*$/.exec(place.file.text.slice(place.offset - width, place.offset))
    if (!before) return undefined
    const [, indent, marker] = before
    const { siblings } = this.listItems.findLast(({ column }) => column <= indent!.length + 1) ?? this.listItems[0]!
    return this.add('entry', siblings, marker !== undefined || indent !== '')
  }
}

const columnOf = ({ file, offset }: Place) => file.position(offset).column
