import { fromPlain, toPlain } from '../source/plain.ts'
import { describePlace } from '../source/source-file.ts'
import { BROKEN, type Value } from '../source/value.ts'
import { Promised, type Filter } from '../template/filters/filter.ts'
import { settled } from './settled.ts'
import type { Blame } from './site-plugin.ts'

/** A plugin's function as a template filter. It gets and gives plain data, and may be async. */
export function asFilter(filter: (...values: unknown[]) => unknown, blame: Blame): Filter {
  const promised = new Promised()
  return {
    takes: 'any',
    parameters: [],
    variadic: true,
    apply(value, args, { run, call }) {
      const fail = (error: unknown) =>
        blame(error, `running \`${call.name}\` at ${describePlace(call.place)} for ${run.page.path}`) ?? BROKEN
      // What goes in as HTML comes out as HTML.
      const convert = (result: unknown): Value => {
        const converted = fromPlain(result)
        return converted.kind === 'scalar' && value.kind === 'scalar'
          ? { ...converted, markup: value.markup, place: value.place }
          : converted
      }
      const values = [value, ...args].map((each) => toPlain(each))
      return promised.get(
        () => JSON.stringify(values),
        run,
        () => {
          try {
            const result = filter(...values)
            const isPromise = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'
            return isPromise ? settled(result).then(convert).catch(fail) : convert(result)
          } catch (error) {
            return fail(error)
          }
        },
      )
    },
  }
}
