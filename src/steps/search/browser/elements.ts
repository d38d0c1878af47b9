/** The parameter of a result's link that names a text to highlight. */
export const MARK = 'goo-mark'

/** An element with the class `goo-search-PART`. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  part: string,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name)
  made.className = part ? `goo-search-${part}` : 'goo-search'
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value)
  return made
}

/** A sheet made in this way is allowed where a Content Security Policy bars `<style>`. */
export function addStyle(css: string): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
}

export interface Box {
  root: HTMLElement
  input: HTMLInputElement
  panel: HTMLElement
  status: HTMLElement
  list: HTMLElement
  /** The `data-` attributes of the script. */
  labels: DOMStringMap
}
