import type { Pluggable } from 'unified'
import type { RemarkExtension } from '../markdown/types.ts'
import type { Outputs } from '../output/outputs.ts'
import { OverBudget } from '../source/meter.ts'
import { fromPlain } from '../source/plain.ts'
import type { Place } from '../source/source-file.ts'
import { BROKEN, type Value } from '../source/value.ts'
import type { Filter } from '../template/filters/filter.ts'
import { OutputView } from './output-view.ts'
import { asFilter } from './plugin-filter.ts'
import { settled } from './settled.ts'
import type { Blame, SitePlugin } from './site-plugin.ts'
import type { Goo, Plugin, PluginSite } from './types.ts'

interface Hook<Run> {
  run: Run
  blame: Blame
}

type OutputHook = Hook<(output: OutputView, doing: (what: string) => void) => unknown> & { plugin?: SitePlugin }

/** Gives plugins the `goo` interface, and runs what they register. */
export class PluginHost {
  readonly filters = new Map<string, Filter>()
  readonly data = new Map<string, Value>()
  readonly remark: RemarkExtension[] = []
  /** Every plugin was loaded and set up. */
  isWhole = true
  private readonly remarkUsers: { plugin?: SitePlugin; blame: Blame }[] = []
  private readonly befores: Hook<(site: PluginSite) => unknown>[] = []
  private readonly loaders = new Map<string, Hook<unknown>>()
  private readonly transforms: OutputHook[] = []
  private readonly afters: OutputHook[] = []

  /** `settingsPlace` answers for the files that our own plugins add. */
  constructor(
    private readonly outputs: Outputs,
    private readonly settingsPlace: Place,
  ) {}

  /** `plugin` is absent for one of our own. */
  async use<Options>(setUp: Plugin<Options>, options: Options, plugin?: SitePlugin): Promise<void> {
    const blame = blameOf(plugin)
    try {
      await settled(setUp(this.interfaceFor(plugin), options))
    } catch (error) {
      this.isWhole = false
      blame(error, 'setting up')
    }
  }

  /** Runs the `before` hooks, then loads the data. */
  async prepare(site: () => PluginSite): Promise<void> {
    for (const { run, blame } of this.befores)
      await attempt(
        () => run(site()),
        blame,
        () => 'running its `before` hook',
      )
    for (const [name, { run, blame }] of this.loaders) {
      const load = async () => fromPlain(await (typeof run === 'function' ? (run as () => unknown)() : run))
      this.data.set(name, (await attempt(load, blame, () => `loading its data \`${name}\``)) ?? BROKEN)
    }
  }

  /** Runs the transforms, then the `after` hooks. */
  async process(): Promise<void> {
    for (const { run, blame, plugin } of [...this.transforms, ...this.afters]) {
      const output = new OutputView(this.outputs, this.settingsPlace, plugin?.place)
      let doing = 'running its `after` hook'
      await attempt(
        () => run(output, (what) => (doing = what)),
        blame,
        () => doing,
      )
      await Promise.all(output.warnings)
    }
  }

  /** Changes when the remark plugins may have. */
  remarkStamp(): string {
    return this.remarkUsers.map(({ plugin }) => plugin?.stamp).join()
  }

  remarkFailed(owner: string | undefined, error: unknown, doing: string): undefined {
    const user =
      this.remarkUsers[Number(owner)] ??
      this.remarkUsers.find(({ plugin }) => plugin?.isIn(error)) ??
      this.remarkUsers[0]!
    return user.blame(error, doing)
  }

  private interfaceFor(plugin: SitePlugin | undefined): Goo {
    return {
      filter: (name, filter) => {
        expect(
          /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(name) && typeof filter === 'function',
          'goo.filter takes a name and a function',
        )
        this.filters.set(name, asFilter(filter as (...values: unknown[]) => unknown, blameOf(plugin)))
      },
      remark: (remarkPlugin, options) => {
        expect(
          typeof remarkPlugin === 'function' || (typeof remarkPlugin === 'object' && remarkPlugin !== null),
          'goo.remark takes a remark plugin',
        )
        const pluggable = (options === undefined ? remarkPlugin : [remarkPlugin, options]) as Pluggable
        this.remark.push({ pluggable, owner: String(this.remarkUsers.length) })
        this.remarkUsers.push({ plugin, blame: blameOf(plugin) })
      },
      data: (name, load) => {
        expect(typeof name === 'string' && name !== '', 'goo.data takes a name and a function')
        this.loaders.set(name, { run: load, blame: blameOf(plugin) })
      },
      transform: (globs, transform) => {
        expect(globs?.length > 0 && typeof transform === 'function', 'goo.transform takes a glob and a function')
        const run: OutputHook['run'] = async (output, doing) => {
          for (const path of output.list(globs)) {
            doing(`transforming ${path}`)
            const content = await transform(output.read(path))
            if (content !== undefined) output.add(path, content)
          }
        }
        this.transforms.push({ run, plugin, blame: blameOf(plugin) })
      },
      before: (hook) => {
        expect(typeof hook === 'function', 'goo.before takes a function')
        this.befores.push({ run: hook, blame: blameOf(plugin) })
      },
      after: (hook) => {
        expect(typeof hook === 'function', 'goo.after takes a function')
        this.afters.push({ run: (output) => hook(output), plugin, blame: blameOf(plugin) })
      },
    }
  }
}

function expect(holds: boolean, usage: string): void {
  if (!holds) throw new TypeError(usage)
}

/** Call it while the plugin registers a hook: that line is the one to blame when what is thrown has no stack. */
function blameOf(plugin: SitePlugin | undefined): Blame {
  const registration = new Error()
  return (error, doing) => {
    if (!plugin || error instanceof OverBudget) throw error
    return plugin.report(error, doing, registration)
  }
}

async function attempt<T>(work: () => T, blame: Blame, doing: () => string): Promise<Awaited<T> | undefined> {
  try {
    return await settled(work())
  } catch (error) {
    return blame(error, doing())
  }
}
