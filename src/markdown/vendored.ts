import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** Where a package's file is that is used as it stands. scripts/vendor.js copies these to dist/vendor. */
export function vendored(file: string): string {
  if (typeof GOO_VERSION === 'undefined') {
    // npm installs no build for another platform, so the sources take the WebAssembly one from the bundle.
    const isBundled = file.endsWith('.wasm')
    return createRequire(import.meta.url).resolve(isBundled ? `../../dist/vendor/${file}` : file)
  }
  // Shared code is bundled into dist/chunks.
  return fileURLToPath(new URL(`../vendor/${file}`, import.meta.url))
}
