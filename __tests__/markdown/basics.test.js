import { html, inline, render } from './render.js'

test('writes CommonMark and GFM', async () => {
  expect(await inline('*a* **b** ~~c~~ `<d>` www.e.org')).toBe(
    '<em>a</em> <strong>b</strong> <del>c</del> <code>&lt;d></code> <a href="http://www.e.org">www.e.org</a>',
  )
  expect(await html('| a |\n| -: |\n| b |')).toContain('<td align="right">b</td>')
  expect(await html('- [x] done')).toContain('<input type="checkbox" checked disabled> done')
})

test('links a bare FTP URL, as GFM does', async () => {
  expect(await inline('(ftp://a.bc/d_(e)#f). `ftp://a.bc`')).toBe(
    '(<a href="ftp://a.bc/d_(e)#f">ftp://a.bc/d_(e)#f</a>). <code>ftp://a.bc</code>',
  )
})

test('passes raw HTML unfiltered', async () => {
  const raw = '<script>a < b</script>\n<iframe src="x" onload="y()"></iframe>'
  expect(await html(raw)).toBe(raw)
})

test('keeps a soft line break soft', async () => {
  expect(await inline('a\nb  \nc')).toBe('a\nb<br>\nc')
})

test('gathers footnotes at the end', async () => {
  expect(await html('a[^n]\n\n[^n]: The note.\n\nb')).toMatch(/href="#user-content-fn-n"[^]*<p>b<\/p>[^]*The note\./)
})

test('gives nothing for an empty post', async () => {
  expect(await render('')).toMatchObject({ html: '', summary: '', words: 0, problems: [] })
})

test.each([
  ['# Title\n\n![only](a.png)\n\nFirst *real*\none &amp; <b>bold</b>.\n\nSecond.', 'First real one & bold.'],
  ['One.\n\n- two\n- three\n\n<!--more-->\n\nFour.', 'One. two three'],
  ['One <!-- more --> two', 'One'],
  ['One.\n\n`<!--more-->`', 'One.'],
  ['<script>x()</script>\n\nOne $x^2$.\n\n<!--more-->', 'One x².'],
])('the summary of %j is %j', async (text, summary) => {
  expect((await render(text)).summary).toBe(summary)
})

test.each([
  ['# One two\n\nth**re**e, `four`\n\n- five\n- six', 6],
  ['<div class="a b c">one two</div>', 2],
  ['日本語', 3],
])('%j has %i words', async (text, words) => {
  expect((await render(text)).words).toBe(words)
})
