// What builds keep for themselves. None of it is ever published, packed or counted.

/** In an output folder: what builds wrote there. */
export const RECORD_NAME = '.goo-output.json'
/** In a site's folder: files that a build took out of the output folder, and had not written. */
export const REPLACED_NAME = '.goo-replaced'
/** In a site's folder: images that earlier builds made. */
export const CACHE_NAME = '.goo-cache'

export const isBookkeeping = (name: string): boolean => [RECORD_NAME, REPLACED_NAME, CACHE_NAME].includes(name)
