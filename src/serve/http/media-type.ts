import mime from 'mime'

const TEXT = /^text\/|[/+](?:json|xml|toml|yaml)$/

/** The `Content-Type` for a file's name. */
export function mediaTypeOf(path: string): string {
  // `getType` would take a file named `html` for an extension, and stumbles on line breaks in a name.
  const extension = /\.(\w+)$/.exec(path)?.[1]
  const type = (extension && mime.getType(extension)) || 'application/octet-stream'
  return TEXT.test(type) ? `${type}; charset=utf-8` : type
}

export function isText(mediaType: string): boolean {
  return mediaType.endsWith('charset=utf-8')
}
