import { createHash } from 'node:crypto'

const HASH_LENGTH = 10

const digest = (content: Uint8Array | string) => createHash('sha256').update(content).digest('hex')

/**
 * A hash for each of `paths` that changes whenever the file's final content does. That content holds the hashes of the
 * files it refers to, so those come first. `contentOf` gives a file with the hashes known so far written in.
 */
export function hashFiles(
  paths: string[],
  targetsOf: (path: string) => string[],
  contentOf: (path: string, hashes: Map<string, string>) => Uint8Array,
): Map<string, string> {
  const hashes = new Map<string, string>()
  const waitsFor = new Map(paths.map((path) => [path, new Set<string>()]))
  const users = new Map(paths.map((path) => [path, new Set<string>()]))
  for (const path of paths) {
    for (const target of targetsOf(path).filter((target) => waitsFor.has(target))) {
      waitsFor.get(path)!.add(target)
      users.get(target)!.add(path)
    }
  }

  const ready = paths.filter((path) => waitsFor.get(path)!.size === 0)
  for (const path of ready) {
    hashes.set(path, digest(contentOf(path, hashes)).slice(0, HASH_LENGTH))
    for (const user of users.get(path)!) {
      const waiting = waitsFor.get(user)!
      waiting.delete(path)
      if (waiting.size === 0) ready.push(user)
    }
  }

  // What is left lies on a cycle or leads to one, where no file can come first. Each hash covers all that it reaches.
  const left = paths.filter((path) => !hashes.has(path))
  const digests = new Map(left.map((path) => [path, digest(contentOf(path, hashes))]))
  for (const path of left) {
    const reached = new Set([path])
    for (const each of reached) for (const target of waitsFor.get(each)!) reached.add(target)
    hashes.set(path, digest([...reached].map((each) => digests.get(each)).join()).slice(0, HASH_LENGTH))
  }
  return hashes
}
