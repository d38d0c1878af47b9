import type { Place } from '../../source/source-file.ts'
import { child, entriesOf, oneOrMany, yesOrNo, type Value } from '../../source/value.ts'
import type { Config } from './config.ts'

/** A plugin or a Markdown extension. */
export interface Entry {
  name: string
  place: Place
  options?: Value
}

/** MkDocs takes a map of names, or a list of names and such maps. */
export function entriesIn(value: Value | undefined): Entry[] {
  return oneOrMany(value).flatMap((item): Entry[] => {
    if (item.kind === 'scalar') return item.text === '' ? [] : [{ name: item.text, place: item.place! }]
    if (item.kind !== 'map') return []
    return entriesOf(item).map(([name, options]) => ({
      name,
      place: item.keyPlaces?.get(name) ?? item.place!,
      options,
    }))
  })
}

/** The plugins that are not turned off for good. One that the environment may turn on counts, since it may hide pages. */
export function pluginsOf(config: Config): Entry[] {
  const within = (value: Value | undefined): Entry[] =>
    entriesIn(value).flatMap((plugin) => {
      const enabled = child(plugin.options, 'enabled')
      if (enabled?.kind === 'scalar' && !enabled.tag && yesOrNo(enabled.text) === false) return []
      const name = plugin.name.replace(/^material\//, '')
      return name === 'group' ? within(child(plugin.options, 'plugins')) : [{ ...plugin, name }]
    })
  return within(config.value('plugins'))
}
