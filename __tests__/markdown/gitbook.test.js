import { buildBook } from '../render/tree/book.js'
import { post } from '../support/build.js'
import { render, written } from './render.js'

const OPTIONS = { edition: 2, dialect: 'gitbook', highlight: 'classes', headingIds: undefined, wikiLinks: undefined }

/** The HTML on one line, and the text that each problem is at. */
async function read(text) {
  const { html, problems } = await render(text, OPTIONS)
  return [html.replaceAll('\n', ''), ...problems.map((problem) => written(text, problem))]
}

const build = (docs, more) => buildBook(docs, { settings: 'markdown: { dialect: gitbook }', ...more })

test.each([
  [
    '{%hint style="danger"%} *a* {% endhint %}',
    '<div class="markdown-alert markdown-alert-danger"><p><em>a</em></p></div>',
  ],
  [
    '{% tabs %}\n{% tab title="C\\# &#x26; <b>" %}\na\n{% endtab %}\n{% endtabs %}',
    '<div class="goo-tabs"><div class="goo-tab"><p class="goo-tab-label">C# &amp; &lt;b></p><p>a</p></div></div>',
  ],
  [
    '{% code title="a" lineNumbers="true" %}\n```\n{% b %}\n```\n{% endcode %}',
    '<figure class="code-block"><figcaption>a</figcaption><pre tabindex="0"><code><span class="line" data-line="1">{% b %}</span></code></pre></figure>',
  ],
  ['{% embed url="https://a.b/c" %}\nd\n{% endembed %}', '<p><a href="https://a.b/c">https://a.b/c</a></p><p>d</p>'],
  ['{% file src="a/b c.pdf" %}', '<p><a href="a/b%20c.pdf">b c.pdf</a></p>'],
  ['{% stepper %}\n{% step %}\na\n{% endstep %}\n{% endstepper %}', '<ol><li><p>a</p></li></ol>'],
  ['`{% hint %}` {% raw %}{% a %}{% endraw %}<!-- {% b %} -->', '<p><code>{% hint %}</code> {% a %}<!----></p>'],
  ['## 1. A & b.c', '<h2 id="id-1.-a-and-b.c">1. A &amp; b.c<span id="1-a--bc"></span></h2>'],
  ['## A <a href="#b" id="b"></a>', '<h2 id="b">A<span id="a"></span></h2>'],
  ['$a$ $$b$$ #c [[d]]', '<p>$a$ <span class="math inline">\\(b\\)</span> #c [[d]]</p>'],
])('%j', async (text, html) => {
  expect(await read(text)).toEqual([html])
})

test.each([
  ['{% if visitor.a %}\nb\n{% endif %}\nc', '<p>c</p>', '{% if visitor.a %}'],
  ['{% openapi src="a" %}\nb\n{% endopenapi %}', '<p>b</p>', '{% openapi src="a" %}'],
  ['{% tabs %}\na', '<p>a</p>', '{% tabs %}'],
])('%j has a warning', async (text, ...expected) => {
  expect(await read(text)).toEqual(expected)
})

test("a reference shows its page's title, unless that is a draft", async () => {
  const { out } = await build({
    'README.md':
      '{% content-ref url="a/" %}\n[a](a/)\n{% endcontent-ref %}\n\n[b.md](b.md "mention") [c.md](c.md "mention") [own](b.md)',
    'a/README.md': '# Apples',
    'b.md': '# Beans',
    'c.md': '---\ndraft: true\n---\n# Secret',
  })
  expect(out['index.html'].match(/(?<=">)[^<]+(?=<\/a>)/g)).toEqual(['Apples', 'Beans', 'c.md', 'own'])
})

test('a description follows the title, and reusable content is filled in', async () => {
  const { out, found } = await build({
    'README.md': '---\ndescription: "*Hot*"\n---\n\n# Tea\n\n{% include ".gitbook/includes/a.md" %}',
    '.gitbook/includes/a.md': '---\ntitle: A\n---\nShared',
  })
  expect([found, out['index.html'].trim()]).toEqual([[], '<h1 id="tea">Tea</h1>\n<p>*Hot*</p>\n<p>Shared</p>'])
})

test('a draft cannot be included', async () => {
  const { found } = await build({ 'README.md': '{% include "a.md" %}', 'a.md': post('draft: true') })
  expect(found).toEqual([expect.stringMatching(/docs\/README.md:1:1.*draft-source/)])
})

test('a hidden page is published, and the menu has neither it nor the pages below it', async () => {
  const docs = {
    'SUMMARY.md': '* [A](a.md)\n* [B](b.md)\n  * [C](c.md)\n* [D](d.md)',
    'a.md': 'a',
    'c.md': 'c',
    'd.md': 'd',
  }
  const { out, found } = await build(
    { ...docs, 'b.md': post('hidden: true') },
    { template: '{{ data page.next.title | default "" }}' },
  )
  expect(found).toEqual([])
  expect([out['a.html'], 'b.html' in out, 'c.html' in out]).toEqual(['D', true, true])
})
