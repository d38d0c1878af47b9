import { listNames } from '../../source/nearest.ts'

/** An item of a collection's `menu`: a file, or a label with a file, a URL or further items. */
export type MenuItem = string | { [label: string]: MenuItem | MenuItem[] }

/** Gathers another tool's menu, and what of it could not be read. */
export class MenuReader {
  hasCode = false
  private readonly missing: string[] = []
  private readonly listed = new Set<string>()

  /** A page has one place in a menu, so it is listed where it first comes. `name` is how the tool's menu names it. */
  page(name: string, file: string | undefined, label?: string): MenuItem[] {
    if (file === undefined) this.missing.push(name)
    if (file === undefined || this.listed.has(file)) return []
    this.listed.add(file)
    return [label === undefined ? file : { [label]: file }]
  }

  section(label: string | undefined, items: MenuItem[]): MenuItem[] {
    return label === undefined || items.length === 0 ? items : [{ [label]: items }]
  }

  code(): MenuItem[] {
    this.hasCode = true
    return []
  }

  notes(file: string, items: MenuItem[]): string[] {
    const what = items.length > 0 ? `Part of the menu in ${file}` : `The menu in ${file}`
    return [
      ...(this.hasCode ? [`${what} is code, which Goo could not read. Write it as \`menu\` in site.yaml.`] : []),
      ...(this.missing.length > 0 ? [`The menu leaves out what has no file: ${listNames(this.missing)}.`] : []),
    ]
  }
}
