import type { BuildOptions, BuildResult } from '../../pipeline/types.ts'
import type { Outcome } from '../report/outcome.ts'
import type { Delivered } from './delivered.ts'

/** One place that a built site can go to. */
export interface Delivery {
  buildOptions?: Partial<BuildOptions>
  /** Called after a good build only. `options` are the ones that it was built with. */
  publish(result: BuildResult, options: BuildOptions): Promise<Delivered>
  /** Called after any build. Never fails. */
  afterwards?(outcome: Outcome): Promise<void>
}
