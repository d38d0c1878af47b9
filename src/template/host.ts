import type { Calendar } from '../source/dates.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Scalar, Value } from '../source/value.ts'
import type { FilterCall } from './syntax.ts'

/** What rendering needs of the site and the build. */
export interface RenderHost {
  files: SiteFiles
  escape: boolean
  calendar: Calendar
  /** A plugin failed to load, so a filter or name that is unknown may be one of its own. */
  lacksPlugins: boolean
  markdown(source: Scalar, call: FilterCall): Promise<Value>
  /** The whole URL for one that stands in the output file `page`. */
  absolute(url: Scalar, page: string): string
}
