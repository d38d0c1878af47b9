// What the package exports.
export { build } from './build/build.ts'
export { createCache } from './build/cache.ts'
export { formatDiagnostic } from './source/diagnostic.ts'
export type { BuildCache, BuildOptions, BuildResult, OutputFile } from './build/types.ts'
export type { BuiltFile, Goo, Output, PlainValue, Plugin, PluginSite } from './build/plugins/types.ts'
export type { Diagnostic, Severity } from './source/diagnostic.ts'
