// `goo init` among notebooks.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { buildFolder } from '../support/build.js'
import { goo, makeFolder } from '../support/sites.js'

const notebook = (title) => JSON.stringify({ cells: [{ cell_type: 'markdown', source: `# ${title}` }] })

async function init(files) {
  const root = makeFolder(files)
  const { stdout } = await goo(['init'], { cwd: root })
  const { out, found } = await buildFolder(root)
  expect(found).toEqual([])
  return { stdout, out, menu: parse(readFileSync(join(root, 'site.yaml'), 'utf8')).collections[0].menu }
}

test('myst.yml gives the menu, and its addresses redirect', async () => {
  const { out, menu } = await init({
    'myst.yml': `project:
  title: Dice
  toc:
    - file: intro.md
    - { file: 01/2_Fair_Dice.ipynb, title: Fair, children: [{ file: 01/rolls }] }
site: { options: { folders: true } }`,
    'intro.md': '# Intro',
    '01/2_Fair_Dice.ipynb': notebook('Fair dice'),
    '01/rolls.ipynb': notebook('Rolls'),
    'answers.ipynb': notebook('Answers'),
  })
  expect(menu).toEqual(['intro.md', { Fair: { '01/2_Fair_Dice.ipynb': ['01/rolls.ipynb'] } }])
  expect(out['intro.html']).toMatch(/2_Fair_Dice.html"[^>]*>(?:<[^>]*>)*Fair<(?:(?!<\/li>)[^])*rolls\.html/)
  expect(out['01/fair-dice/index.html']).toContain('2_Fair_Dice.html')
  expect(JSON.stringify(out)).not.toContain('Answers')
})

test('so does _toc.yml', async () => {
  const { menu } = await init({
    'book/_toc.yml': 'root: intro\nparts: [{ caption: Basics, chapters: [{ glob: "dice/*" }] }]',
    'book/intro.md': '# Intro',
    'book/dice/10.ipynb': notebook('Ten'),
    'book/dice/2.ipynb': notebook('Two'),
  })
  expect(menu).toEqual(['intro.md', { Basics: ['dice/2.ipynb', 'dice/10.ipynb'] }])
})

test('notebooks alone are pages; beside Markdown, it says how to make them so', async () => {
  expect((await init({ 'README.md': '# Labs', 'a.ipynb': notebook('Lab') })).out['a.html']).toContain('Lab')
  const { stdout, out } = await init({ 'docs/b.md': '# B', 'docs/a.ipynb': notebook('Lab') })
  expect([stdout, out['a.html']]).toEqual([expect.stringContaining('`notebooks: true`'), undefined])
})
