import { EditedText, type Rewrite } from './edited-text.ts'
import { scanHtml, type HtmlScan } from './scan-html.ts'
import { valueOf, type StartTag } from './tags.ts'

/** A page's HTML, its one scan, and the edits that are queued for it. */
export class HtmlPage extends EditedText {
  private scanned?: HtmlScan

  /** Made when it is first asked for. */
  get scan(): HtmlScan {
    return (this.scanned ??= scanHtml(this.text))
  }

  /** The start tags of one element, less most that have nothing but a simple `class` or `style`. */
  tags(name: string): StartTag[] {
    return this.scan.tags.filter((tag) => tag.name === name)
  }

  /** An attribute's decoded value, or `''`. */
  attribute(tag: StartTag, name: string): string {
    return valueOf(this.text, tag, name)
  }

  /** The URL of its `<base>`. */
  get base(): string | undefined {
    return this.scan.references.find(({ tag }) => tag === 'base')?.url
  }

  rewriteUrls(rewrite: Rewrite): this {
    return this.rewrite(this.scan.references, rewrite)
  }
}
