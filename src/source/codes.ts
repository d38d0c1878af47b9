/** Every diagnostic code. A code keeps its meaning for good; docs/diagnostics.md explains each. */
export const CODES = [
  // Files
  'missing-file',
  'wrong-case',
  'not-a-file',
  'unreadable-file',
  'outside-root',
  'link-loop',
  'secret-file',
  'legacy-encoding',
  'missing-static',
  // site.yaml and data
  'data-syntax',
  'duplicate-key',
  'ignored-input',
  'unknown-setting',
  'missing-setting',
  'wrong-type',
  'bad-value',
  'bad-path',
  'unknown-collection',
  // Posts
  'front-matter',
  'bad-draft',
  'bad-date',
  'never-published',
  'bad-math',
  // Templates
  'unclosed-action',
  'unknown-action',
  'bad-action',
  'unknown-key',
  'not-text',
  'not-a-list',
  'no-content',
  'stray-placeholder',
  'unknown-partial',
  'partial-cycle',
  'unknown-filter',
  'bad-argument',
  // Output
  'output-conflict',
  'case-conflict',
  'unsafe-output',
  'write-failed',
  'broken-link',
  'broken-anchor',
  'draft-link',
  'polyfill-io',
  'minify-failed',
  // Plugins
  'plugin-missing',
  'plugin-failed',
  'plugin-message',
  'plugin-unsafe',
  // Limits
  'too-large',
  'too-deep',
  'too-complex',
  'too-many',
] as const

export type Code = (typeof CODES)[number]
