import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import type { Link, Links } from '../render/links.ts'
import { linksInSettings } from '../render/settings-links.ts'
import type { Site } from '../site/types.ts'
import type { Fix } from '../source/fix.ts'
import { groupBy, groupsOf } from '../source/groups.ts'
import { count } from '../source/quantities.ts'
import { remembered } from '../source/remembered.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { describePlace, type Place } from '../source/source-file.ts'
import { Checker, type Break } from './links/checker.ts'
import { linkFix } from './links/link-fix.ts'
import { warnOfSpacedLinks } from './spaced-links.ts'

type Checked = { link: Link; found?: Break }

const keyOf = ({ file, offset }: Place) => `${file.path}\0${offset}`

/** Warns of each internal link that leads nowhere in the output, at the place that wrote it. */
export function checkLinks(links: Links, site: Site, outputs: Outputs, url: SiteUrl, files: SiteFiles): void {
  if (site.settings.valid.links?.check === false) return
  warnOfSpacedLinks(site, files)
  const checker = new Checker(links, site, outputs, url, files)
  const checked = [
    ...[...links.internal.values()].map((link) => ({ link, found: checker.check(link) })),
    ...linksInSettings(site).map((link) => ({ link, found: checker.check(link, false) })),
  ]
  if (!checked.some(({ found }) => found)) return

  const byPlace = groupBy(checked, ({ link }) => keyOf(link.place))
  const fixAt = remembered((place: string) => agreedFix(byPlace.get(place)!, (link) => link.place))
  const reported = new Set<string>()
  for (const group of groupsOf(checked, ({ link }) => keyOf(link.pattern ?? link.place))) {
    const broken = group.filter((each): each is Required<Checked> => each.found !== undefined)
    if (broken.length === 0) continue
    const { link, found } = broken[0]!
    const urls = new Set(broken.map((each) => each.link.url))
    // The template is at fault where no data has a part in its URLs, or none makes them work.
    const isOneFault = link.pattern === link.place || (broken.length === group.length && found.code !== 'draft-link')
    // Unless the template has no part in what is wrong with any of them.
    const isInData = link.pattern !== link.place && broken.every((each) => fixAt(keyOf(each.link.place)))
    if (link.pattern && isOneFault && !isInData && urls.size > 1) {
      const cause = `${found.cause}, like ${count(urls.size - 1, 'other link')} made here`
      const fix = agreedFix(group, ({ pattern }) => pattern!)
      outputs.problems.warn(found.code, link.pattern, cause, found.hint, fix)
      continue
    }
    for (const { link, found } of broken) {
      const { place, pattern } = link
      const madeAt = pattern && pattern !== place ? ` The link is made at ${describePlace(pattern)}.` : ''
      const key = `${keyOf(place)}\0${link.url}`
      if (!reported.has(key))
        outputs.problems.warn(found.code, place, found.cause, found.hint + madeAt, fixAt(keyOf(place)))
      reported.add(key)
    }
  }
}

/** One place can write many links, so a fix there must mend them all, and none of them may work as it is. */
function agreedFix(group: Checked[], placeOf: (link: Link) => Place): Fix | undefined {
  const [first, ...others] = group.map(({ link, found }) =>
    found?.corrected === undefined ? undefined : linkFix(placeOf(link), link.url, found.corrected),
  )
  const agrees = (fix?: Fix) => fix?.text === first!.text && fix.place.offset === first!.place.offset
  return first && others.every(agrees) ? first : undefined
}
