// satteri's parser, which is written in Rust: native on the usual runner, and as WebAssembly everywhere else.
import { createRequire } from 'node:module'
import { vendored } from '../vendored.ts'
import type { Binding } from './satteri.ts'

const NATIVE = '@bruits/satteri-linux-x64-gnu/satteri_napi.linux-x64-gnu.node'

/** Nothing where neither loads, as under `--no-addons --jitless`. */
export async function loadBinding(): Promise<Binding | undefined> {
  for (const load of [loadNative, async () => (await import('./wasi.ts')).loadWasi()]) {
    try {
      const binding = await load()
      if (binding) return binding
    } catch {
      // A system with another C library, say. The next one gives the same pages.
    }
  }
  return undefined
}

export function loadNative(): Binding | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined
  return createRequire(import.meta.url)(vendored(NATIVE)) as Binding
}
