import { createReadStream, createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { pack, type Pack } from 'tar-stream'
import { foldersAbove } from '../paths.ts'
import type { SiteFolder } from '../types.ts'

/** Writes the tar that Pages takes: folders and plain files under `./`, readable by all, with no links. */
export async function writeTar(site: SiteFolder, outFile: string): Promise<void> {
  const tar = pack()
  await Promise.all([pipeline(tar as unknown as NodeJS.ReadableStream, createWriteStream(outFile)), fill(tar, site)])
}

async function fill(tar: Pack, { folder, files }: SiteFolder): Promise<void> {
  const mtime = new Date()
  const folders = new Set(files.flatMap(({ path }) => foldersAbove(path).map((above) => `./${above}/`)))
  for (const name of ['./', ...folders]) tar.entry({ name, type: 'directory', mode: 0o755, mtime })
  for (const { path, size } of files) {
    const entry = tar.entry({ name: `./${path}`, type: 'file', size, mode: 0o644, mtime })
    await pipeline(createReadStream(join(folder, path)), entry as unknown as NodeJS.WritableStream)
  }
  tar.finalize()
}
