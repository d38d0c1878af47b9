import type { BuildOptions, BuildResult } from './types.js';
/** Builds a site. Faults in the site come back as diagnostics, and then nothing is written. */
export declare function build(options: BuildOptions): Promise<BuildResult>;
