import { randomUUID } from 'node:crypto'
import { statSync } from 'node:fs'
import { bytesOf, decodeLosslessly } from '../output/file-bytes.ts'
import type { OutputFile } from '../output/output-file.ts'
import type { BuildResult } from '../pipeline/types.ts'
import { stampOf } from '../source/disk.ts'
import { mediaTypeOf } from './http/media-type.ts'
import type { Resource, Site } from './http/types.ts'
import { reloadScript } from './live-reload.ts'
import { diskResource, memoryResource } from './resources.ts'

/** Stands in for a missing 404.html, so that a tab on a page that is yet to be written reloads too. */
const NOT_FOUND = '<!doctype html><html lang="en"><title>Not found</title><p>This site has no such page.</p>\n'

/** One good build as it is served: from memory, with the reload script at the end of each page. */
export class ServedBuild implements Site {
  readonly version = randomUUID()
  readonly basePath: string
  private readonly files: Map<string, OutputFile>
  /** Of the files that are served from disk, as they were at this build. */
  private readonly stamps = new Map<string, string>()

  constructor({ files, basePath }: Pick<BuildResult, 'files' | 'basePath'>) {
    this.basePath = basePath
    this.files = new Map(files.map((file) => [file.path, file]))
    for (const file of files) if ('source' in file) this.stamps.set(file.path, stampOfPath(file.source))
  }

  has(path: string): boolean {
    return this.files.has(path)
  }

  get(path: string): Resource | undefined {
    const file = this.files.get(path)
    if (!file || ('source' in file && !stampOfPath(file.source))) {
      return path === '404.html' ? this.page(path, Buffer.from(NOT_FOUND)) : undefined
    }
    if (mediaTypeOf(path).startsWith('text/html')) return this.page(path, bytesOf(file))
    if ('source' in file) return diskResource(path, file.source, file.immutable)
    return memoryResource(path, bytesOf(file), file.immutable)
  }

  /** Whether a browser would get the same from both. */
  equals(other: ServedBuild): boolean {
    if (this.basePath !== other.basePath || this.files.size !== other.files.size) return false
    return [...this.files].every(([path, file]) => {
      const twin = other.files.get(path)
      if (!twin || 'source' in file || 'source' in twin) return twin && this.stamps.get(path) === other.stamps.get(path)
      return file.content === twin.content || (typeof file.content !== 'string' && bytesOf(file).equals(bytesOf(twin)))
    })
  }

  // Browsers move what follows `</html>` into the body, so the page's own bytes need not be searched or changed.
  private page(path: string, bytes: Uint8Array): Resource {
    const { text, encode } = decodeLosslessly(bytes)
    return memoryResource('page.html', encode(text + reloadScript(this.basePath, this.version, path === '404.html')))
  }
}

/** Empty where the file has gone. */
function stampOfPath(path: string): string {
  try {
    const stats = statSync(path)
    return stats.isFile() ? stampOf(stats) : ''
  } catch {
    return ''
  }
}
