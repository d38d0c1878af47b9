// What is left out of a report must follow from something that is in it.
import { diffText } from '../../src/cli/diff-text.ts'
import { post } from '../support/build.js'
import { compare, LISTING, page, SITE } from './support.js'

const report = async (...args) => diffText(await compare(...args), (_, text) => text)
const edited = (name, from, to, site = SITE) => ({ [name]: site[name].replace(from, to) })
const TYPO = edited('posts/crabs.md', 'claw', 'leg')
const WASPS = { 'posts/wasps.md': post('title: Wasps\ndate: 2024-04-01', 'Wasps build with paper.') }
const labels = (text) => text.match(/^[A-Z]\w+(?= )/gm)

test("a file of the user's is listed, whatever its name", async () => {
  const names = ['goo-search/index.json', 'goo-search/more.js', 'style.css.gz', 'a.0123abcd-800-800.webp']
  const text = await report({ ...TYPO, ...Object.fromEntries(names.map((name) => [`static/${name}`, 'x'])) })
  for (const name of names) expect(text).toContain(`${name}  added`)
})

test('only the page that `print` makes is compared without its chapters', async () => {
  const own = (word) => `<section class="goo-chapter"><p>Ask for ${word} paper.</p></section>`
  const yaml = edited('site.yaml', 'pages:', 'pages:\n  - { path: /print, template: print.tmpl }')
  expect(await report({ 'print.tmpl': own('red') }, { ...yaml, 'print.tmpl': own('blue') })).toContain(
    '[-blue-]{+red+}',
  )
  expect(await report(TYPO, { 'site.yaml': `${SITE['site.yaml']}print: true\n` })).not.toContain('print.html')
})

test('a feed is listed where it says something new that the page does not', async () => {
  const author = edited('posts/ants.md', /title: Ants([^]*)narrow/, 'title: Ants\nauthor: Somebody$1wide')
  expect(await report(author)).toContain('blog/feed.xml  changed in what it says of blog/ants.html')
  expect(await report({ ...WASPS, ...edited('posts/ants.md', /Ants/g, 'Emmets') })).not.toContain('feed.xml')
})

test('a new address of the whole site is told once', async () => {
  const linked = edited('post.tmpl', '</head>', '<link rel="canonical" href="{{ data page.url | absolute }}"></head>')
  const text = await report(edited('site.yaml', 'example.com', 'other.example'), linked)
  expect(text).toContain("On 3 pages\n  [-https://example.com/-]{+https://other.example/+} the site's address")
})

test('a link in new words shows its address, unless it is called by the title of its page', async () => {
  const text = await report(edited('posts/ants.md', /$/, '\n\nSee [these](bees.md) and [Crabs](crabs.md).'))
  expect(text.match(/<a .*?>/g)).toEqual(['<a href="bees.html">'])
})

test('a new drawing that runs a script, and a new page that sends its reader on, are named', async () => {
  const drawing = (size) => `<svg width="${size}"><script>run()</script></svg>`
  const text = await report(
    {
      'static/new.svg': drawing(1),
      'static/old.svg': drawing(2),
      'static/far.html': `<meta http-equiv="refresh" content="5;url=https://far.example">${'word '.repeat(1000)}`,
    },
    { 'static/old.svg': drawing(1) },
  )
  expect(text.match(/^New .*/gm)).toEqual(['New script on new.svg'])
  expect(text).toContain('url=https://far.example')
})

test('a table of contents repeats its headings, however many change', async () => {
  const ants = (names) => ({
    'posts/ants.md': post(
      'title: Ants',
      names.map((name) => `## ${name}\n\n${`On ${name}. `.repeat(80)}`).join('\n\n'),
    ),
  })
  const book = { 'site.yaml': 'edition: 2\ntheme: goo:book\ncollections: [{ path: /, posts: posts, tree: true }]' }
  const text = await report(ants(['Food', 'Nests', 'Früh', 'Wars', 'End']), {
    ...book,
    ...ants(['Food', 'Nests', 'End']),
  })
  expect(labels(text)).toEqual(['Changed'])
})

describe('in listings', () => {
  const dated = Object.fromEntries(
    ['ants', 'bees', 'crabs'].map((name, index) => {
      const file = `posts/${name}.md`
      return [file, SITE[file].replace('\n', `\ndate: 2024-0${index + 1}-01\n`)]
    }),
  )

  test('a summary that is cut short is counted on its post', async () => {
    const text = await report(
      edited('posts/ants.md', 'Ants live in large colonies.', 'They never sleep at all, '.repeat(30)),
    )
    expect(labels(text)).toEqual(['Changed'])
    expect(text).toContain('(also on 1 other page)')
  })

  test('a summary that only the listing shows is a change there', async () => {
    const text = await report(
      edited('posts/ants.md', /Ants([^]*)narrow/, 'Ants\nsummary: They carry leaves home$1wide'),
    )
    expect(text).toContain('Changed  index.html')
  })

  test('a count follows from a new post, unless something else changed too', async () => {
    const home = (count) => ({ 'home.tmpl': page(`<p>Posts: ${count}</p>${LISTING}`) })
    expect(labels(await report(WASPS, home('{{ data collections.blog | length }}')))).toEqual(['Added'])
    expect(await report({ ...WASPS, ...home(4) }, home(3))).toContain('[-3-]{+4+}')
  })

  test('an entry that was taken out by hand is no post that a new one pushed out', async () => {
    const home = (name) => ({
      'home.tmpl': page(`<ul><li><a href="/blog/${name.toLowerCase()}.html">${name}</a></li></ul>`),
    })
    expect(await report({ ...WASPS, ...home('Wasps') }, home('Bees'))).toContain('[-Bees-]')
  })

  test('a new date is told on its post, if the post shows it', async () => {
    const later = edited('posts/ants.md', '2024-01', '2024-09', dated)
    const shown = { ...dated, 'post.tmpl': page('<p>On {{ data post.date }}</p>{{ content }}') }
    const text = await report(later, shown)
    expect(labels(text)).toEqual(['Changed'])
    expect(text).toContain('in menus or listings on')
    expect(await report(later, dated)).toContain('Changed  index.html')
  })
})
