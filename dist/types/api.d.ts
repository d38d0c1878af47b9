export { build } from './build/build.js';
export { createCache } from './build/cache.js';
export { formatDiagnostic } from './source/diagnostic.js';
export type { BuildCache, BuildOptions, BuildResult, OutputFile } from './build/types.js';
export type { BuiltFile, Goo, Output, PlainValue, Plugin, PluginSite } from './build/plugins/types.js';
export type { Diagnostic, Severity } from './source/diagnostic.js';
