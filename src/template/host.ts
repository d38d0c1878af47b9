import type { Calendar } from '../source/dates.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Place } from '../source/source-file.ts'
import type { Scalar, Value } from '../source/value.ts'
import type { FilterCall } from './syntax.ts'

/** What rendering needs of `images: true`. */
export interface ImageSizer {
  /** HTML of the output file `from`, with sizes and copies for its images. With `opensPage`, the first is not lazy. */
  sized(html: string, from: string, place: Place, opensPage: boolean): Promise<string>
  /** An image without its camera data, or any other file as it is. */
  readonly stripped: (bytes: Buffer) => Buffer
}

/** What rendering needs of the site and the build. */
export interface RenderHost {
  files: SiteFiles
  escape: boolean
  calendar: Calendar
  /** A plugin failed to load, so a filter or name that is unknown may be one of its own. */
  lacksPlugins: boolean
  markdown(source: Scalar, call: FilterCall): Promise<Value>
  /** The URL from the site's root for one that stands in the output file `page`. Another site's stays as it is. */
  fromRoot(url: Scalar, page: string): string
  images?: ImageSizer
  /** The whole URL for one that stands in the output file `page`. */
  absolute(url: Scalar, page: string): string
}
