import type { Code } from '../../source/codes.ts'
import type { Fix } from '../../source/fix.ts'
import { quote } from '../../source/problems.ts'
import type { Place } from '../../source/source-file.ts'
import { BROKEN, describeValue, type List, type Scalar, type Value } from '../../source/value.ts'
import type { FilterCall } from '../syntax.ts'
import type { Writer } from '../writer.ts'

/** An answer's place in its tables, and those that the next filter makes for it. */
const ANSWER_BYTES = 500
const NO_ITEMS: List = { kind: 'list', items: [] }

export interface Context {
  run: Writer
  call: FilterCall
}

export interface Parameter {
  name: string
  /** A bare word is itself for a `key`, and a path for the others. A `fallback` may be missing. */
  is: 'key' | 'value' | 'count' | 'fallback'
  optional?: boolean
}

export interface Filter {
  takes: 'text' | 'list' | 'any'
  parameters: Parameter[]
  /** It takes any number of values. */
  variadic?: boolean
  /** The steps that it takes for each 16 characters of text, and once more to start. */
  cost?: number
  apply(value: Value, args: Value[], context: Context): Value
}

/** Thrown by a filter whose use is wrong. `argument` is the index of the one at fault. */
export class FilterFault extends Error {
  constructor(
    cause: string,
    readonly hint: string,
    readonly argument?: number,
    readonly code: Code = 'bad-argument',
    readonly fix?: Fix,
  ) {
    super(cause)
  }
}

export function textFilter(
  parameters: Parameter[],
  apply: (value: Scalar, args: Value[], context: Context) => Value,
  cost = 1,
): Filter {
  return { takes: 'text', parameters, cost, apply: (value, args, context) => apply(value as Scalar, args, context) }
}

/** A table for each list that a call is given. It lasts as long as the call, which is for one build. */
export function tablesByList<T>(): (call: FilterCall, list: List) => Map<string, T> {
  const calls = new WeakMap<FilterCall, WeakMap<List, Map<string, T>>>()
  return (call, list) => {
    const lists = calls.get(call) ?? calls.set(call, new WeakMap()).get(call)!
    return lists.get(list) ?? lists.set(list, new Map()).get(list)!
  }
}

/**
 * Every page may ask the same of the same list, as a sidebar does, so each answer is kept for the build. `apply` spends
 * the steps that it takes.
 */
export function listFilter(
  parameters: Parameter[],
  apply: (list: List, args: Value[], context: Context) => Value,
): Filter {
  const answers = tablesByList<Value>()
  return {
    takes: 'list',
    parameters,
    apply(value, args, context) {
      const list: List = value.kind === 'list' ? value : NO_ITEMS
      const byArgs = answers(context.call, list)
      const { run, call } = context
      const key = [run.format ? 'plain' : '', ...args.map((_, index) => textArgument(args, index))].join('\0')
      run.chargeSite(2 + (key.length >> 4), call.place)
      if (!byArgs.has(key)) {
        const answer = apply(list, args, context)
        run.keep(
          ANSWER_BYTES + 2 * key.length + (answer.kind === 'list' ? 8 * answer.items.length : 32 * sizeOf(answer)),
          call.place,
        )
        run.chargeSite(20, call.place)
        byArgs.set(key, answer)
      }
      return byArgs.get(key)!
    },
  }
}

/** Lets a filter, which runs in one go, use work that takes time: the page is rendered again when it is done. */
export class Promised {
  private readonly results = new Map<string, Value | Promise<void>>()

  /** `work` must not reject. `keyOf` tells one piece of work from another. */
  get(keyOf: () => string, run: Writer, work: () => Value | Promise<Value>): Value {
    let result = this.results.size > 0 ? this.results.get(keyOf()) : undefined
    if (!result) {
      const started = work()
      if (!(started instanceof Promise)) return started
      const key = keyOf()
      this.results.set(key, (result = started.then((value) => void this.results.set(key, value))))
    }
    if (!(result instanceof Promise)) return result
    run.awaited.add(result)
    return BROKEN
  }
}

export function textArgument(args: Value[], index: number): string | undefined {
  const arg = args[index]
  if (!arg || arg.kind === 'scalar') return arg?.text
  throw new FilterFault(`This argument must be text, not ${describeValue(arg)}`, 'Name one value.', index)
}

const notACount = (text: string) => ({
  cause: `${quote(text)} is not a whole number`,
  hint: 'Write a count, such as `5`.',
})

export function countArgument(args: Value[], index: number): number {
  const text = textArgument(args, index) ?? ''
  if (/^\d+$/.test(text)) return Number(text)
  const { cause, hint } = notACount(text)
  throw new FilterFault(cause, hint, index)
}

/** What is wrong with a call whatever the data. */
export function misuseOf(
  { parameters, variadic }: Filter,
  { name, args, place }: FilterCall,
): { place: Place; cause: string; hint: string } | undefined {
  const usage = [name, ...parameters.map((each) => (each.optional ? `[${each.name}]` : each.name))].join(' ')
  const hint = `Write \`| ${usage}\`, with quotes around text.`
  const lacking = parameters[args.length]
  if (lacking && !lacking.optional) return { place, cause: `${quote(name)} needs its ${lacking.name}`, hint }
  const extra = args[parameters.length]
  if (extra && !variadic) return { place: extra.place, cause: `This is one argument too many for ${quote(name)}`, hint }
  for (const [index, arg] of args.entries()) {
    const isBadCount = parameters[index]?.is === 'count' && arg.kind === 'literal' && !/^\d+$/.test(arg.value.text)
    if (isBadCount) return { place: arg.place, ...notACount(arg.value.text) }
  }
  return undefined
}

/** The steps that it costs to go through a value once. */
export function sizeOf(value: Value | undefined): number {
  return value?.kind === 'scalar' ? value.text.length >> 4 : 0
}
