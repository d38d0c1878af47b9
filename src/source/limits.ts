const MiB = 1024 * 1024

/** What a site may not exceed. docs/limits.md states each. */
export const LIMITS = {
  /** Bytes in a template, post, data file or site.yaml. */
  sourceBytes: 8 * MiB,
  /** Characters in one rendered page. */
  pageLength: 64 * MiB,
  actionDepth: 100,
  /** Malformed actions in one template, a long one counting for more. */
  templateFaults: 50_000,
  partialDepth: 50,
  /** Actions and partials together. */
  renderDepth: 400,
  includeDepth: 10,
  /** Characters' worth of work in one post's includes: about 5,000 of them. */
  includeWork: 64 * MiB,
  dataDepth: 100,
  markdownDepth: 100,
  /** Footnote references and definitions in one post. */
  markdownFootnotes: 10_000,
  /** Cells in one post's tables, counting those that short rows are filled out with. */
  markdownTableCells: 200_000,
  /** Characters that can be Markdown syntax, line ends among them, in one post; and in one paragraph. */
  markdownMarks: 500_000,
  paragraphMarks: 10_000,
  /** For each of parsing a post with remark, colouring its code and converting its math. */
  markdownSeconds: 3,
  /** What remark gains for each MiB that it has read. */
  remarkSecondsPerMiB: 15,
  /** Characters of one post's code that are coloured. A block that would pass this is shown without colours. */
  highlightedLength: 1_000_000,
  /** Keys, values, punctuation and white space in a YAML, JSON or TOML file, or cells in a table. */
  dataTokens: 1_500_000,
  /** Values that a file's aliases stand for, text counting one more for each 32 characters. */
  aliasValues: 1_000_000,
  /** Actions, loop turns and list items filtered, for one page. */
  pageSteps: 5_000_000,
  pages: 100_000,
  /** Parts of one output path. */
  pathFolders: 200,
  /** The site's budget: bytes that its sources, values and output take in memory, and steps of work. */
  siteMemory: 660 * MiB,
  bytesPerValue: 200,
  siteSteps: 40_000_000,
  /** What the site gains for each MiB of its posts' own text. */
  siteStepsPerMiB: 400_000,
  /** Processor time for all posts' Markdown, which grows with the text that has been rendered. */
  siteMarkdownSeconds: 6,
  siteMarkdownSecondsPerMiB: 15,
  /** Pixels in an image that is resized, and bytes in one that is read at all. */
  imagePixels: 70_000_000,
  imageBytes: 256 * MiB,
  /** Files and folders under one posts or static folder. */
  folderEntries: 200_000,
} as const
