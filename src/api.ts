// What the package exports.
export { build } from './pipeline/build.ts'
export { createCache } from './source/cache.ts'
export { formatDiagnostic } from './source/diagnostic.ts'
export type { BuildOptions, BuildResult } from './pipeline/types.ts'
export type { OutputFile } from './output/output-file.ts'
export type { BuildCache } from './source/cache.ts'
export type { BuiltFile, Goo, Output, PlainValue, Plugin, PluginSite } from './plugins/types.ts'
export type { Diagnostic, Severity } from './source/diagnostic.ts'
