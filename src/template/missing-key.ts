import { type Fix, replacing } from '../source/fix.ts'
import { listNames, nearest, onlyNearest } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import { describePlace } from '../source/source-file.ts'
import { BROKEN, isEmpty, type Value } from '../source/value.ts'
import { spelling } from './parse-expression.ts'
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
      run.chargeSite(holder?.kind === 'map' ? Math.min(holder.entries.size, 2000) * 4 : 0, path.place)
      const key = path.keys[index]!
      const isPost = holder?.kind === 'map' && holder.isPost
      const near = holder?.kind === 'map' ? nearest(key, holder.entries.keys()) : undefined
      const wayOut = near === undefined ? `Add ${quote(`${key}:`)} here` : `Rename ${quote(near)} to ${quote(key)}`
      return {
        cause: `This ${isPost ? 'post' : 'item'} has no ${quote(key)}, which ${describePlace(path.place)} wants as ${quote(path.text)}`,
        hint: `${wayOut}, or make it optional in the template with \`if\` or \`| default ""\`.`,
        fix: renaming(holder, key, path),
      }
    },
  })
  return BROKEN
}

/** Not a key that the template asks for too, nor one that keeps a post out of the site. */
function renaming(holder: Value | undefined, key: string, { keysInFile }: Path): Fix | undefined {
  if (holder?.kind !== 'map' || !/^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u.test(key)) return undefined
  const near = onlyNearest(key, holder.entries.keys())
  if (near === undefined || keysInFile.has(near) || /^(draft|publish_at|expires_at)$/i.test(near)) return undefined
  const place = holder.keyPlaces?.get(near)
  return place && replacing(place, near, key)
}

function respelled(path: Path, index: number, names: string[]): { hint: string; fix?: Fix } | undefined {
  const near = nearest(path.keys[index]!, names)
  if (near === undefined) return undefined
  const place = path.keyPlaces[index]!
  const text = spelling(near, path, index)
  const from = place.offset - path.place.offset
  const whole = path.text.slice(0, from) + (text ?? `."${near}"`) + path.text.slice(from + place.length)
  const isSure = text !== undefined && onlyNearest(path.keys[index]!, names) === near
  return { hint: `Did you mean ${quote(whole)}?`, fix: isSure ? { place, text } : undefined }
}

function lacksName(path: Path, run: Run, scope: Scope) {
  if (path.fromItem)
    return { cause: '`.` is the item of a loop, and there is no loop here', hint: 'Name the value instead.' }
  const names = [...new Set(visibleNames(scope))]
  const only = { post: 'a post', pager: 'a page with `paginate`', tag: 'a tag page', loop: 'a loop' }
  const name = path.keys[0]!
  const cause = `${quote(path.text)} names nothing in the page ${run.page.path}`
  if (Object.hasOwn(only, name))
    return {
      cause,
      hint: `Only ${only[name as keyof typeof only]} has it. Ask first with ${quote(`{{ if ${name} … }}`)}.`,
    }
  const hint = `The names here are ${listNames(names, 20)}. Add a file under \`data\` in site.yaml, or put quotes around text.`
  return { cause, hint, ...respelled(path, 0, names) }
}

function lacksKey(path: Path, index: number, holder: Value) {
  const parent = quote(path.keys.slice(0, index).join('.') || '.')
  const cause = `${quote(path.text)} is not in ${holder.place?.file.path ?? parent}`
  if (holder.kind === 'map') {
    const keys = [...holder.entries.keys()]
    const has = keys.length > 0 ? `${parent} has ${listNames(keys)}.` : `${parent} has no keys.`
    const hint = `${has} Add the key, or make it optional with \`if\` or \`| default ""\`.`
    return { cause, hint, ...respelled(path, index, keys) }
  }
  if (holder.kind === 'list') {
    const hint = `${parent} is a list of ${holder.items.length}. Go through it with ${quote(`{{ loop ${parent.slice(1, -1)} … }}`)}, or pick an item by number, from 0.`
    return { cause, hint }
  }
  return { cause, hint: `${parent} is ${isEmpty(holder) ? 'empty' : 'text'}, and has no keys.` }
}
