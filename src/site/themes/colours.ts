import { respelling } from '../../source/fix.ts'
import { suggest } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { descend, type Dict, type Value } from '../../source/value.ts'

const KEYS = [
  ['accent'],
  ...['light', 'dark'].flatMap((scheme) => [
    [scheme, 'background'],
    [scheme, 'text'],
  ]),
]
const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const OF_CHANNELS = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch))\(([^()]*)\)$/i
const CHANNEL = /^([+-]?(\d+|\d*\.\d+)(%|deg|g?rad|turn)?|none)$/i
// What these come to is known only in the browser.
const COMPUTED = /^(var|color|color-mix|light-dark)\(.*\)$|^(rgba?|hsla?|hwb|(ok)?l(ab|ch))\((\s*from\s|[^(]*\().*\)$/i

/** Every colour of a page follows from these few, so the theme's own stands in for one that CSS would not take. */
export async function checkColours(global: Dict, defaults: Value, problems: Problems): Promise<void> {
  for (const path of KEYS) {
    const [written, fallback] = [descend(global, path), descend(defaults, path)]
    // Another theme may mean something else by the key.
    if (fallback?.kind !== 'scalar' || !HEX.test(fallback.text) || written?.kind !== 'scalar') continue
    const colour = written.text.trim()
    if (isNotation(colour)) continue
    const names = [...Object.keys((await import('color-name')).default), 'transparent']
    if (names.includes(colour.toLowerCase())) continue
    const otherwise = HEX.test(`#${colour}`)
      ? `Write ${quote(`'#${colour}'`)}, with the quotes.`
      : "Write a CSS colour, such as `teal` or `'#2458c5'`."
    const place = written.place!
    const cause = `${quote(colour)} is not a colour, so the theme's own is used`
    problems.warn('ignored-input', place, cause, suggest(colour, names, otherwise), respelling(place, colour, names))
    const parent = descend(global, path.slice(0, -1)) as Dict
    parent.entries.set(path.at(-1)!, fallback)
  }
}

function isNotation(colour: string): boolean {
  const channels = OF_CHANNELS.exec(colour)?.[4]
    ?.trim()
    .split(/[\s,/]+/)
  const hasChannels = (channels?.length === 3 || channels?.length === 4) && channels.every((each) => CHANNEL.test(each))
  return hasChannels || HEX.test(colour) || COMPUTED.test(colour)
}
