const MiB = 1024 * 1024

/** What a site may not exceed. docs/limits.md states each. */
export const LIMITS = {
  /** Bytes in a template, post, data file or site.yaml. */
  sourceBytes: 8 * MiB,
  /** Characters in one rendered page. */
  pageLength: 64 * MiB,
  actionDepth: 100,
  partialDepth: 50,
  dataDepth: 100,
  markdownDepth: 100,
  /** Values in a data file once its aliases are expanded. */
  dataValues: 2_000_000,
  /** Actions, loop turns and list items filtered, for one page. */
  pageSteps: 2_000_000,
  pages: 100_000,
} as const
