import type { BuildOptions } from '../../pipeline/types.ts'
import type { Comparison } from '../../review/types.ts'
import type { BuiltSite } from '../build-site.ts'
import type { Outcome } from '../report/outcome.ts'
import type { Delivered } from './delivered.ts'

/** One place that a built site can go to. */
export interface Delivery {
  buildOptions?: Partial<BuildOptions>
  /** Gives the build to go on with in place of a good one. */
  adjust?(site: BuiltSite): Promise<BuiltSite>
  /** Whether the place leaves out folders whose names start with `_`, as Jekyll does. */
  dropsUnderscores?(): Promise<boolean>
  /** Called after a good build only. */
  publish(site: BuiltSite, comparison?: Comparison): Promise<Delivered>
  /** Called after any build. Never fails. */
  afterwards?(outcome: Outcome): Promise<void>
}
