import { decodeHTML } from 'entities'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ALIASES } from '../../src/markdown/code/aliases.ts'
import { PROJECT } from '../support/sites.js'
import { html, markdown, render } from './render.js'

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``
const textOf = (page) => decodeHTML(page.replace(/<[^>]*>/g, ''))
const MONOKAI = '<pre tabindex="0" style="color:#f8f8f2;background-color:#272822"><code>'

test('colours code in Monokai, by inline styles', async () => {
  expect(await html(fence('go', 'return "<a>" // b'))).toBe(
    `${MONOKAI}<span style="color:#66d9ef">return</span> <span style="color:#e6db74">"&lt;a>"</span> ` +
      '<span style="color:#75715e">// b</span>\n</code></pre>',
  )
})

test.each([
  ['sh', 'echo "a"'],
  ['js', 'let a'],
  ['yml', 'a: 1'],
  ['sqlite', 'SELECT 1'],
  ['sqlite3', 'SELECT 1'],
  ['c++', 'int a;'],
  ['C#', 'int a;'],
  ['Python title="a.py"', 'def a(): pass'],
  ['go{hl_lines=[1]}', 'func a()'],
  ['rust,ignore', 'fn a() {}'],
  ['console', '$ echo "a"'],
  ['html', '<script>let a</script>'],
  ['php', '<b><?php echo 1; ?></b>'],
  ['diff', '+a'],
])('knows %s', async (language, code) => {
  const page = await html(fence(language, code))
  expect(page).toContain('<span style="color:')
  expect(textOf(page)).toBe(`${code}\n`)
})

test('loads every grammar and alias, and none changes the code', async () => {
  const { languages } = JSON.parse(readFileSync(join(PROJECT, 'node_modules/prismjs/components.json'), 'utf8'))
  const names = [...Object.keys(languages), ...Object.values(ALIASES).flatMap((aliases) => aliases.split(' '))]
  const code = 'if (a < 1) { b("c & d") } // e\n# f <?g h ?> {{ i }} <% j %>'
  const render = markdown()
  for (const name of names.filter((name) => name !== 'meta' && name !== 'mermaid')) {
    const page = (await render(fence(name, code))).html
    expect([name, page.startsWith(MONOKAI), textOf(page)]).toEqual([name, true, `${code}\n\n`])
  }
  expect(globalThis.Prism).toBeUndefined()
})

test('does not let one grammar change another', async () => {
  // Loaded into one Prism, OpenCL's grammar would add its types to C's.
  await html(fence('opencl', 'cl_mem a;'))
  expect(await html(fence('h', 'cl_mem'))).toBe(`${MONOKAI}cl_mem\n</code></pre>`)
})

test('leaves an unknown language, or none, to the stylesheet', async () => {
  expect(await html(fence('nope', '<a>'))).toBe('<pre><code class="language-nope">&lt;a>\n</code></pre>')
  expect(await html(fence('constructor', 'a'))).toBe('<pre><code class="language-constructor">a\n</code></pre>')
  expect(await html(fence('', 'a'))).toBe('<pre><code>a\n</code></pre>')
})

test('draws mermaid with one script, at a pinned version', async () => {
  const { html: page, links } = await render(`${fence('mermaid', 'a --> b<br>')}\n\n> ${'```'}mermaid\n> c`)
  expect(page).toContain('<div class="mermaid">a --> b&lt;br>\n</div>')
  expect(page.match(/<div class="mermaid">/g)).toHaveLength(2)
  expect(page.match(/<script src="[^"]*\/mermaid@\d+\.\d+\.\d+\//g)).toHaveLength(1)
  expect(links).toMatchObject([{ tag: 'script', attribute: 'src' }])
  expect(await html(fence('js', 'mermaid'))).not.toContain('<script')
})
