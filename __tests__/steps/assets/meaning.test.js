// Chromium judges whether a site means the same before and after.
import { browserTest, newPage } from '../../support/browser.js'
import { host } from '../../support/host.js'
import { buildWith } from './build-with.js'

async function beforeAndAfter(files, observe) {
  const results = []
  for (const assets of [{}, { minify: true, fingerprint: ['**'] }]) {
    const { folder, diagnostics, text } = await buildWith(assets, files)
    expect(diagnostics).toEqual([])
    const page = await newPage()
    await page.goto(await host(folder))
    results.push({ seen: await page.evaluate(observe), size: Object.values(text).join('').length })
  }
  const [before, after] = results
  expect(after.size).toBeLessThan(before.size)
  return [before.seen, after.seen]
}

browserTest('modern CSS gives the same rules', async () => {
  const css = String.raw`
    @layer base , theme ;
    @property --turn { syntax: '<angle>'; inherits: false; initial-value: 0deg; }
    @layer theme { .card { color: oklch( 60% 0.1 200 / 50% ); & > a:hover , .b & { top: 0 } a :hover { top: 1px }
      @media ( 20em <= width < 50em ) { left: 0 } bottom: 0 } }
    @container side ( min-width: 10em ) { a:has( > img ) :is( b , i ) { width: calc( 1px + ( 2% - -3px ) * 2 ) } }
    @scope (.a :is(b)) to (.c) { :scope { width: min( 1px + 2%, 3px ) !important } }
    @supports selector(a :hover) and (not (display: grid)) { li:nth-child( 2n + 1 of .a  .b ) { top: 0 } }
    @starting-style { a { opacity: 0 } }
    @font-face { font-family: 'A  B'; src: local( Arial ); unicode-range: U+0025-00FF , u+4?? }
    @keyframes spin { from , 50.5% { rotate: 0deg } to { rotate: 1turn } }
    .\31 0  .a\:b , a[title = "x  ;  y" i] , a/**/.b , a /* c */ b { content: "/* a */  \"b\"  }" ; margin: 0/**/1px }
    a { grid-template-areas: "a  b"  "c  d"; font: 1em / 2 "A  B" , serif; background: url( "data:,a  b" ) }
    a, { top: 1px }
    a:: before { top: 2px }
    a b { top: 3px }`
  const [before, after] = await beforeAndAfter(
    { 'index.html': '<link rel="stylesheet" href="a.css">', 'a.css': css },
    () => [...globalThis.document.styleSheets[0].cssRules].map(({ cssText }) => cssText),
  )
  expect(before.length).toBeGreaterThan(10)
  // Chromium prints a condition with the spaces it was given.
  const tidy = (rules) => rules.map((rule) => rule.replace(/\( /g, '(').replace(/ \)/g, ')'))
  expect(tidy(after)).toEqual(tidy(before))
})

browserTest('scripts share their globals, keep their names, and load each module once', async () => {
  const files = {
    'index.html': `<script src="a.js"></script>
      <script>
        // A comment that ends at the line break
        seen.push(shared(limit), new Shape().constructor.name, "<\\/script>", \`a
           b\`)
      </script>
      <script type="module" src="once.js"></script>
      <script type="module">
        import { answer } from './main.js'
        seen.push(answer)
      </script>`,
    'a.js': `var seen = []
      const limit = 3
      class Shape {}
      function shared(amount) { function inner() {} return inner.name + amount }`,
    'once.js': 'seen.push("once")',
    'main.js': 'import "./once.js"\nexport const answer = await Promise.resolve(42)',
  }
  const [before, after] = await beforeAndAfter(files, () => globalThis.seen)
  expect(before).toEqual(['inner3', 'Shape', '</script>', 'a\n           b', 'once', 42])
  expect(after).toEqual(before)
})

browserTest('careless HTML gives the same elements and text', async () => {
  const html = `<!DOCTYPE html>
    <title>A   title</title>
    <ul>   <li>one   <li class="math">two   <li>three   </ul>
    <p>a   <div>b</div>   </p>   <b><i>c</b>   d</i>   </br>   </span>
    <table>   <col>   <tr><td>a   <td><code>b</table>
    <a href=x title='say "a"   b' hidden>e</a>   <input value="  a  b  " checked>   <div/>f&nbsp;  \u00a0 g
    <select><option>a   b<option selected>c</select>   <button>h</button>
    <button>i</button></span><pre>
 never   closed`
  const [before, after] = await beforeAndAfter({ 'index.html': html }, () => {
    const { title, body } = globalThis.document
    const describe = ({ tagName, attributes, parentNode }) =>
      [parentNode.tagName, tagName, ...[...attributes].map(({ name, value }) => `${name}=${value}`)].join()
    return { title, text: body.innerText, elements: [...body.querySelectorAll('*')].map(describe) }
  })
  expect(after).toEqual(before)
})
