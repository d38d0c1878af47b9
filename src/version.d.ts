/** package.json's version, written in by the bundler. */
declare const GOO_VERSION: string
