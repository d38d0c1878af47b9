import { basename } from 'node:path'
import { lookup } from 'mrmime'
import { entersGit, realPath } from '../../source/boundary.ts'
import { quote } from '../../source/problems.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import type { Host } from '../../template/engine.ts'
import type { InlinedFile } from '../../template/filters/text.ts'
import type { Build } from '../context.ts'
import type { PluginHost } from '../plugins/host.ts'
import { remembered } from '../remembered.ts'
import type { SiteMarkdown } from '../posts/render-posts.ts'

/** Gives the template engine what it needs of this build. */
export function templateHost({ site, files, problems }: Build, plugins: PluginHost, markdown: SiteMarkdown): Host {
  return {
    files,
    syntax: { escapes: site.edition > 1, keepUnknown: site.settings.valid.unknown_actions === 'keep' },
    escape: site.escape,
    calendar: site.calendar,
    partials: site.partials,
    filters: plugins.filters,
    lacksPlugins: !plugins.isWhole,
    inline: remembered((name: Named) => inlineFile(name, files)),
    async markdown(source, call) {
      const place = source.place ?? call.place
      const rendered = await markdown({ text: source.text, path: place.file.path })
      for (const { severity, code, cause, hint } of rendered?.problems ?? [])
        problems.add({ severity, code, cause, hint, place })
      return rendered ? { kind: 'scalar', text: rendered.html, markup: 'html', place: source.place } : BROKEN
    },
  }
}

const BINARY = /^(image\/(?!svg)|audio\/|video\/|font\/|application\/(pdf|zip|gzip|wasm|octet-stream))/

function inlineFile(name: Named, files: SiteFiles): Value {
  const path = files.find(name, 'file')
  if (path === undefined) return BROKEN
  const real = realPath(path)
  if (/^\.env/i.test(basename(real)) || entersGit(files.nameOf(real))) {
    files.problems.error(
      'secret-file',
      name.place,
      `${quote(name.text)} may hold secrets, and is never published`,
      'Inline another file.',
    )
    return BROKEN
  }
  // A binary file has no text, so each form is read only if it is used.
  const source = remembered(() => {
    if (!BINARY.test(lookup(path) ?? '')) return files.read(path)
    return files.problems.error(
      'not-text',
      name.place,
      `${quote(name.text)} is not a text file`,
      'Add `| datauri`, and use it as a URL.',
    )
  })
  const dataUri = remembered(
    () =>
      `data:${lookup(path) ?? 'application/octet-stream'};base64,${files.readBytes(path)?.toString('base64') ?? ''}`,
  )
  const inlined: InlinedFile = {
    kind: 'scalar',
    markup: 'html',
    file: { dataUri: () => dataUri(path) },
    get text() {
      return source(path)?.text ?? ''
    },
    get place() {
      return source(path)?.at(0, this.text.length)
    },
  }
  return inlined
}
