import { randomFillSync } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { instantiateNapiModuleSync } from '@emnapi/core'
import { getDefaultContext } from '@emnapi/runtime'
import { vendored } from '../vendored.ts'
import type { Binding } from './satteri.ts'

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => { buffer: SharedArrayBuffer }
}

const WASM = '@bruits/satteri-wasm32-wasi/satteri_napi.wasm32-wasi.wasm'
const SUCCESS = 0
const NOT_SUPPORTED = 52

export function loadWasi(): Binding {
  // In pages of 64 KiB. The module asks for 985 to start with.
  const memory = new WebAssembly.Memory({ initial: 1024, maximum: 16384, shared: true })
  const { napiModule } = instantiateNapiModuleSync(readFileSync(vendored(WASM)), {
    context: getDefaultContext(),
    wasi: systemCalls(memory),
    overwriteImports: (imports: Record<string, object>) => ({
      ...imports,
      env: { ...imports.env, ...imports.napi, ...imports.emnapi, memory },
    }),
    beforeInit({ instance }: { instance: { exports: Record<string, () => void> } }) {
      for (const [name, register] of Object.entries(instance.exports))
        if (name.startsWith('__napi_register__')) register()
    },
  })
  return napiModule.exports as Binding
}

/** All the system that a parser needs. node:wasi would print a warning that it is experimental. */
function systemCalls(memory: { buffer: SharedArrayBuffer }) {
  const zero = (pointer: number, length: number) => new Uint8Array(memory.buffer, pointer, length).fill(0)
  const wasiImport = {
    random_get: (pointer: number, length: number) => (randomFillSync(zero(pointer, length)), SUCCESS),
    environ_sizes_get: (count: number, size: number) => (zero(count, 4), zero(size, 4), SUCCESS),
    environ_get: () => SUCCESS,
    clock_time_get: (_clock: number, _precision: bigint, pointer: number) => (zero(pointer, 8), SUCCESS),
    sched_yield: () => SUCCESS,
    fd_write: () => NOT_SUPPORTED,
    proc_exit() {
      throw new Error('The Markdown parser stopped')
    },
  }
  const initialize = (instance: { exports: { _initialize?: () => void } }) => instance.exports._initialize?.()
  return { wasiImport, initialize, start: () => 0 }
}
