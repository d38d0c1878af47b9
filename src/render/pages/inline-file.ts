import mime from 'mime'
import { quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import type { InlinedFile } from '../../template/filters/text.ts'

const BINARY = /^(image\/(?!svg)|audio\/|video\/(?!mp2t)|font\/|application\/(pdf|zip|gzip|wasm|octet-stream))/

/** What `{{ inline }}` gives for a file. `clean` may change the bytes of its data URI. */
export function inlineFile(name: Named, files: SiteFiles, clean = (bytes: Buffer): Buffer => bytes): Value {
  const path = files.find(name, 'file')
  if (path === undefined) return BROKEN
  // A binary file has no text, so each form is read only if it is used.
  const source = remembered(() => {
    if (!BINARY.test(mime.getType(path) ?? '')) return files.read(path)
    return files.problems.error(
      'not-text',
      name.place,
      `${quote(name.text)} is not a text file`,
      'Add `| datauri`, and use it as a URL.',
    )
  })
  const dataUri = remembered(
    () =>
      `data:${mime.getType(path) ?? 'application/octet-stream'};base64,${clean(files.readBytes(path) ?? Buffer.alloc(0)).toString('base64')}`,
  )
  const inlined: InlinedFile = {
    kind: 'scalar',
    markup: 'html',
    file: { dataUri },
    get text() {
      return source()?.text ?? ''
    },
    get place() {
      return source()?.at(0, this.text.length)
    },
  }
  return inlined
}
