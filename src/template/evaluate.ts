import { quote } from '../source/problems.ts'
import { describePlace, sourceOf } from '../source/source-file.ts'
import { BROKEN, describeValue, isEmpty, literal, type Scalar, type Value } from '../source/value.ts'
import { equals, isTrue } from './compare.ts'
import { dateOf } from './filters/date.ts'
import { FilterFault, sizeOf, type Filter } from './filters/filter.ts'
import { reportMissing } from './missing-key.ts'
import { compareTwo, isWord, costOfReading } from './order.ts'
import type { Run } from './run.ts'
import { costOfName, itemPassedThrough, resolve, type Scope } from './scope.ts'
import type { Expression, FilterCall, Operand } from './syntax.ts'

type Tolerance = 'may be missing' | undefined

/** A fault is reported and gives `BROKEN`. A missing key gives nothing, where that is tolerated. */
export function evaluate(expression: Expression, run: Run, scope: Scope, tolerance?: Tolerance): Value | undefined {
  run.spend(1, expression.place)
  switch (expression.kind) {
    case 'literal':
      return expression.value
    case 'path': {
      run.chargeSite(costOfName(scope) + (expression.keys.length >> 2), expression.place)
      const found = resolve(scope, expression)
      if (found.kind === 'missing') {
        if (!tolerance) return reportMissing(expression, found, run, scope)
        return void run.faults.optionalKeys.miss(expression, found, scope)
      }
      if (tolerance) run.faults.optionalKeys.find(expression)
      run.matched(expression.place, 'unknown-key')
      return found
    }
    case 'pipe': {
      const hasDefault = expression.filters.some(({ name }) => name === 'default')
      const input = evaluate(expression.input, run, scope, hasDefault ? 'may be missing' : tolerance)
      return applyFilters(input, expression.filters, run, scope)
    }
    case 'compare':
      return compare(expression, run, scope)
    default: {
      // `or` stops at the first true operand; `and` and `not` at the first false one.
      const stopsAt = expression.kind === 'or'
      for (const operand of expression.operands) {
        const value = evaluate(operand, run, scope, 'may be missing')
        if (value?.kind === 'broken') return value
        if (isTrue(value) === stopsAt) return literal(expression.kind !== 'and')
      }
      return literal(expression.kind === 'and')
    }
  }
}

const isFigure = (side: Expression) => side.kind === 'literal' && side.value.bare && /\d/.test(side.value.text)

function compare(
  { operator, left, right, place }: Extract<Expression, { kind: 'compare' }>,
  run: Run,
  scope: Scope,
): Value {
  const a = itemPassedThrough(scope, evaluate(left, run, scope, 'may be missing'))
  const b = itemPassedThrough(scope, evaluate(right, run, scope, 'may be missing'))
  if (a?.kind === 'broken' || b?.kind === 'broken') return BROKEN
  const { calendar } = run.host
  run.spend(sizeOf(a) + sizeOf(b), place)
  if (operator === '==' || operator === '!=') {
    const same =
      left.kind === 'literal' ? equals(b, a, true, calendar) : equals(a, b, right.kind === 'literal', calendar)
    return literal(same === (operator === '=='))
  }
  if (isEmpty(a) || isEmpty(b)) return literal(false)
  if (a?.kind !== 'scalar' || b?.kind !== 'scalar') {
    run.fault(
      place,
      'not-text',
      `\`${operator}\` compares numbers, dates or text, not a list or a map`,
      'To compare the size of a list, add `| length`.',
    )
    return BROKEN
  }
  run.spend(10, place)
  run.chargeSite(costOfReading(a, calendar) + costOfReading(b, calendar), place)
  // `n/a` is neither more nor less than 100.
  if ((isFigure(left) && isWord(b, calendar)) || (isFigure(right) && isWord(a, calendar))) return literal(false)
  const difference = compareTwo(a, b, calendar, (value) => {
    if (/\d/.test(value.text)) return void dateOf(value, run, place)
    // A word such as `TBA` is no typo, and later than any date may be what it means.
    const hint = `${describePlace(place)} compares it with a date, and takes it to be later. Leave it empty, or test for it first.`
    run.chargeSite(20, place)
    run.problems.warn('bad-date', value.place ?? place, `${quote(value.text)} is not a date`, hint)
  })
  return literal(difference === 0 ? operator.endsWith('=') : difference < 0 === operator.startsWith('<'))
}

export function applyFilters(input: Value | undefined, calls: FilterCall[], run: Run, scope: Scope): Value | undefined {
  let value = input
  for (const call of calls) {
    const filter = run.linked.filters.get(call)
    if (!filter || value?.kind === 'broken') return BROKEN
    if (value === undefined && call.name !== 'default') continue
    const args = call.args.map((arg, index) => argumentOf(arg, filter, index, run, scope))
    if (args.includes(BROKEN)) return BROKEN
    value = applyFilter(filter, call, filter.takes === 'text' ? itemPassedThrough(scope, value) : value, args, run)
  }
  return value
}

function argumentOf(arg: Operand, filter: Filter, index: number, run: Run, scope: Scope): Value {
  if (arg.kind === 'path' && filter.parameters[index]?.is === 'key')
    return { kind: 'scalar', text: arg.text, place: arg.place }
  // In `a | default b | default "none"`, `b` may be missing too.
  const value = evaluate(arg, run, scope, filter.parameters[index]?.is === 'fallback' ? 'may be missing' : undefined)
  return value ?? { kind: 'scalar', text: '' }
}

function applyFilter(filter: Filter, call: FilterCall, given: Value | undefined, args: Value[], run: Run): Value {
  const value = given ?? ({ kind: 'scalar', text: '' } satisfies Scalar)
  const fits =
    filter.takes === 'any' ||
    (filter.takes === 'text' ? value.kind === 'scalar' : value.kind === 'list' || isEmpty(value))
  if (!fits) {
    const wanted = filter.takes === 'text' ? 'text' : 'a list'
    const hint = value.kind === 'list' ? 'Use `join` first, or a loop.' : `Give it ${wanted}.`
    run.mismatch(
      call.place,
      value,
      'bad-argument',
      `${quote(call.name)} takes ${wanted}, not ${describeValue(value)}`,
      hint,
    )
    return BROKEN
  }
  run.matched(call.place, 'bad-argument')
  if (filter.cost) run.chargeSite(value.kind === 'scalar' ? filter.cost * (1 + sizeOf(value)) : 0, call.place)
  try {
    const result = filter.apply(value, args, { run, call })
    run.spend(1 + ('file' in value ? 0 : sizeOf(value)) + sizeOf(result), call.place)
    return result
  } catch (error) {
    if (!(error instanceof FilterFault)) throw error
    run.chargeSite(200, call.place)
    const { argument = -1, code, message: cause, hint, fix } = error
    const place = call.args[argument]?.place ?? call.place
    // A value that data gave is to blame there. A title may be any text.
    const isData = args[argument]?.place?.file !== place.file && sourceOf(place) !== 'title'
    const culprit = isData ? args[argument] : undefined
    const inData = () => ({ cause, hint: `${hint} It is given to ${quote(call.name)} at ${describePlace(place)}.` })
    run.note({ code, place, inTemplate: () => ({ cause, hint, fix }), culprit, inData, isDataFault: true })
    return BROKEN
  }
}
