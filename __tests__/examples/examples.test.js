import { buildShipped } from './shipped-sites.js'

test('the blog has pages of posts, tags, an alias, a feed and lean assets, and no draft', async () => {
  const { files } = await buildShipped('examples/blog')
  expect(files['index.html']).toMatch(/Three cuts, and why.*21 February 2026.*href="\/page\/2\.html"/)
  expect(files['index.html']).toMatch(/href="\/static\/style\.[0-9a-f]{10}\.css"/)
  expect(files['page/2.html']).toContain('A first loaf')
  expect(files['archive.html']).toMatch(/Notes.*How wet.*Keeping.*Three cuts.*Recipes.*A first loaf/)
  expect(files['tags/sourdough.html']).toContain('Keeping a starter alive')
  expect(files['start.html']).toContain('/posts/first-loaf.html')
  expect(files['posts/feed.xml'].match(/<entry>/g)).toHaveLength(4)
  expect(Object.values(files).join()).not.toContain('Rye')
})

test('the course is built from YAML and CSV, with math and code that need no script', async () => {
  const { files } = await buildShipped('examples/course')
  expect(files['index.html']).toContain('<dt>Room</dt><dd>Science Hall 204</dd>')
  expect(files['index.html']).toMatch(/Problem sets.*Final project.*Midterm/s)
  expect(files['schedule.html']).toMatch(/<h2>Sorting<\/h2>.*Feb 10.*3-merge-sort\.html.*Quicksort, and luck/s)
  expect(files['lectures/1-growth.html']).toMatch(/href="[^"]*#big-o".*<math.*<pre[^>]*style=.*Next: /s)
  expect(Object.values(files).join()).not.toContain('<script')
})

test("each of the plugin's hooks leaves its mark", async () => {
  const { files } = await buildShipped('examples/plugin')
  expect(files['index.html']).toContain('9.9&nbsp;miles')
  expect(files['index.html']).toContain('<dt>easy</dt><dd>Level paths</dd>')
  expect(files['walks/ridge.html']).toMatch(/<div class="warning" role="note">\s*<p>Take care/)
  expect(JSON.parse(files['walks.json'])).toContainEqual({ title: 'The river loop', url: '/walks/river.html', km: 6.5 })
})
