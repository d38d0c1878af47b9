// The memory of building a site with 1 GB of static files, under a URL prefix.
import { randomBytes } from 'node:crypto'
import { appendFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { megabytes, seconds, weighed } from '../measure.js'
import { writeTree } from '../sites.js'

export default function ({ scratch: cwd, makeSite, cli }) {
  makeSite(cwd, 20)
  appendFileSync(join(cwd, 'site.yaml'), 'static: static\nurl: /site\n')
  const megabyte = randomBytes(1e6)
  for (let n = 0; n < 500; n++) {
    writeTree(cwd, { [`static/photo-${n}.jpg`]: megabyte })
    appendFileSync(join(cwd, 'static/film.mp4'), megabyte)
  }
  const { ms, memory } = weighed([cli, 'build'], { cwd })
  if (statSync(join(cwd, 'build/static/film.mp4')).size !== 500e6) throw new Error('The film was not copied')
  return [
    {
      name: 'Memory for 1 GB of static files, against 300 MB',
      measured: `${megabytes(memory)}, in ${seconds(ms)}`,
      ratio: memory / 300e6,
      atMost: 1,
    },
  ]
}
