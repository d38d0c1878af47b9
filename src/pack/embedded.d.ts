// Written in by the bundler: see scripts/embedded-programs.js.

/** runtime/main.ts, bundled. */
declare const GOO_PACK_RUNTIME: string

/** The declarations that are written beside a pack. */
declare const GOO_PACK_TYPES: string
