import { listNames, nearest } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import { describePlace } from '../source/source-file.ts'
import { BROKEN, isEmpty, type Value } from '../source/value.ts'
import type { Run } from './run.ts'
import { visibleNames, type Missing, type Scope } from './scope.ts'
import type { Path } from './syntax.ts'

/** Notes a path that leads nowhere. Whether that is the template's fault or the data's is settled once all is rendered. */
export function reportMissing(path: Path, missing: Missing, run: Run, scope: Scope): Value {
  const { holder, index, othersHaveIt } = missing
  if (!holder && run.host.lacksPlugins) return BROKEN
  run.note({
    code: 'unknown-key',
    place: path.place,
    culprit: holder,
    isDataFault: othersHaveIt,
    inTemplate: () => (holder ? lacksKey(path, index, holder) : lacksName(path, run, scope)),
    inData() {
      const key = path.keys[index]!
      const isPost = holder?.kind === 'map' && holder.isPost
      const near = holder?.kind === 'map' ? nearest(key, holder.entries.keys()) : undefined
      const wayOut = near === undefined ? `Add ${quote(`${key}:`)} here` : `Rename ${quote(near)} to ${quote(key)}`
      return {
        cause: `This ${isPost ? 'post' : 'item'} has no ${quote(key)}, which ${describePlace(path.place)} wants as ${quote(path.text)}`,
        hint: `${wayOut}, or make it optional in the template with \`if\` or \`| default ""\`.`,
      }
    },
  })
  return BROKEN
}

function respelled(path: Path, index: number, names: Iterable<string>): string | undefined {
  const near = nearest(path.keys[index]!, names)
  return near === undefined ? undefined : `Did you mean ${quote(path.keys.with(index, near).join('.'))}?`
}

function lacksName(path: Path, run: Run, scope: Scope) {
  if (path.fromItem)
    return { cause: '`.` is the item of a loop, and there is no loop here', hint: 'Name the value instead.' }
  const names = [...new Set(visibleNames(scope))]
  const only = { post: 'a post', pager: 'a page with `paginate`', tag: 'a tag page', loop: 'a loop' }
  const name = path.keys[0]!
  const hint = Object.hasOwn(only, name)
    ? `Only ${only[name as keyof typeof only]} has it. Ask first with ${quote(`{{ if ${name} … }}`)}.`
    : (respelled(path, 0, names) ??
      `The names here are ${listNames(names, 20)}. Add a file under \`data\` in site.yaml, or put quotes around text.`)
  return { cause: `${quote(path.text)} names nothing in the page ${run.page.path}`, hint }
}

function lacksKey(path: Path, index: number, holder: Value) {
  const parent = quote(path.keys.slice(0, index).join('.') || '.')
  const cause = `${quote(path.text)} is not in ${holder.place?.file.path ?? parent}`
  if (holder.kind === 'map') {
    const keys = [...holder.entries.keys()]
    const has = keys.length > 0 ? `${parent} has ${listNames(keys)}.` : `${parent} has no keys.`
    const hint =
      respelled(path, index, keys) ?? `${has} Add the key, or make it optional with \`if\` or \`| default ""\`.`
    return { cause, hint }
  }
  if (holder.kind === 'list') {
    const hint = `${parent} is a list of ${holder.items.length}. Go through it with ${quote(`{{ loop ${parent.slice(1, -1)} … }}`)}, or pick an item by number, from 0.`
    return { cause, hint }
  }
  return { cause, hint: `${parent} is ${isEmpty(holder) ? 'empty' : 'text'}, and has no keys.` }
}
