import { escapeHtml } from '../../html/escape.ts'
import { unlessOverBudget } from '../../source/meter.ts'
import { BROKEN, isEmpty, type Scalar } from '../../source/value.ts'
import type { RenderHost } from '../host.ts'
import type { Writer } from '../writer.ts'
import { countArgument, Promised, textArgument, textFilter, type Parameter } from './filter.ts'

const PARAMETERS: Parameter[] = [
  { name: 'ALT', is: 'value' },
  { name: 'WIDTH', is: 'count', optional: true },
]

const sized = new WeakMap<RenderHost, Promised>()
const pagesWithImage = new WeakSet<Writer>()

/** Writes an `<img>`, which gets what an image in a post does. */
export const image = textFilter(PARAMETERS, (value, args, { run, call }) => {
  if (isEmpty(value)) return value
  const { host, page } = run
  const src = escapeHtml(host.fromRoot(value, page.path))
  const width = args.length > 1 ? ` width="${countArgument(args, 1)}"` : ''
  const html = `<img src="${src}" alt="${escapeHtml(textArgument(args, 0) ?? '')}"${width}>`
  const asValue = (text: string): Scalar => ({ kind: 'scalar', text, markup: 'html', place: value.place })
  const { images } = host
  if (!images) return asValue(html)

  const isFirst = !pagesWithImage.has(run)
  pagesWithImage.add(run)
  if (!sized.has(host)) sized.set(host, new Promised())
  const key = () => `${value.place?.file.path}:${value.place?.offset}:${isFirst}:${html}`
  return sized.get(host)!.get(key, run, () => {
    run.spend(100, call.place)
    run.keep(500 + 4 * html.length, call.place)
    return images
      .sized(html, page.path, call.place, isFirst)
      .then(asValue, (error) => unlessOverBudget(error) ?? BROKEN)
  })
})
