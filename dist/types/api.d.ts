export { build } from './pipeline/build.js';
export { createCache } from './source/cache.js';
export { formatDiagnostic } from './source/diagnostic.js';
export type { BuildOptions, BuildResult } from './pipeline/types.js';
export type { OutputFile } from './output/output-file.js';
export type { BuildCache } from './source/cache.js';
export type { BuiltFile, Goo, Output, PlainValue, Plugin, PluginSite } from './plugins/types.js';
export type { Diagnostic, Severity } from './source/diagnostic.js';
