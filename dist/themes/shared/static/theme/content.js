// What both themes do to a page's text. The page reads without it.
{
  const root = document.documentElement
  const labels = document.currentScript?.dataset ?? {}
  const all = (selector, within = document) => [...within.querySelectorAll(selector)]
  const inText = (selector) => all(`:is(.text, .prose) :is(${selector})`)
  const element = (name, properties) => Object.assign(document.createElement(name), properties)

  const MATHJAX = 'https://cdn.jsdelivr.net/npm/mathjax@3.2.2/es5/tex-chtml.js'
  /** Commands that work under `math: mathml`, and that MathJax lacks. */
  const MACROS = {
    mathds: '\\mathbb',
    mathbbm: '\\mathbb',
    bm: '\\boldsymbol',
    ensuremath: '',
    xspace: '',
    nicefrac: ['{}^{#1}\\!/_{#2}', 2],
    intertext: ['\\text{#1}\\notag\\\\', 1],
    lefteqn: ['\\rlap{\\displaystyle #1}', 1],
  }

  /** A `<picture>` asks the system for its scheme, so each of its sources is given the answer instead. */
  function setScheme(picture, scheme) {
    const answer = (_, asked) => (asked === scheme ? '(min-width: 0)' : '(max-width: 0)')
    for (const source of all('source[media]', picture)) {
      source.dataset.media ??= source.media
      source.media = source.dataset.media.replace(/\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/g, answer)
    }
  }

  function followScheme(picture) {
    const system = matchMedia('(prefers-color-scheme: dark)')
    const follow = () => {
      const scheme = root.dataset.scheme || (system.matches ? 'dark' : 'light')
      setScheme(picture, scheme)
      if (scheme === 'dark' && !picture.matches('.on-screen')) addLightCopy(picture)
    }
    new MutationObserver(follow).observe(root, { attributeFilter: ['data-scheme'] })
    system.addEventListener('change', follow)
    follow()
  }

  /** Paper is light, and a browser that is printing does not wait for another image. */
  function addLightCopy(picture) {
    const copy = picture.cloneNode(true)
    setScheme(copy, 'light')
    for (const each of [copy, ...copy.children]) for (const name of ['id', 'loading']) each.removeAttribute(name)
    copy.classList.add('on-paper')
    copy.hidden = true
    picture.classList.add('on-screen')
    picture.after(copy)
  }

  function linkToFullSize(image) {
    const picture = image.closest('picture')
    const hasCopies = image.srcset || picture?.querySelector('source[type]')
    const isReduced = hasCopies || image.naturalWidth > 1.2 * image.clientWidth
    const isOneOfTwo = picture?.querySelector('[media]') || /#(gh-|only-)/.test(image.src)
    if (!isReduced || isOneOfTwo || image.clientWidth < 200 || image.src.startsWith('data:')) return
    if (image.closest('a, button, summary, [usemap]')) return
    const link = element('a', { className: 'goo-full-size', href: image.dataset.full ?? image.src })
    if (!image.alt) link.ariaLabel = labels.fullSize ?? 'Full size'
    const shown = picture ?? image
    shown.replaceWith(link)
    link.append(shown)
  }

  // What scrolls must take the focus, or a keyboard cannot scroll it.
  const makeReachable = (box) => box.scrollWidth > box.clientWidth && (box.tabIndex = 0)
  const scrollers = new ResizeObserver((entries) => entries.forEach(({ target }) => makeReachable(target)))

  /** Tells the stylesheet how wide each long formula is, so that it can be made to fit on paper. */
  function measureMath() {
    const formulas = inText('.math:not(td *, th *)')
    for (const each of formulas) each.classList.add('measured')
    const widths = formulas.map((each) => each.scrollWidth / parseFloat(getComputedStyle(each).fontSize))
    formulas.forEach((each, index) => {
      each.classList.remove('measured')
      // What was long as TeX may be short once MathJax has drawn it.
      if (each.classList.toggle('goo-long', widths[index] >= 20))
        each.style.setProperty('--ems', Math.ceil(widths[index]))
    })
  }

  /** With `math: mathjax`, a page that has math loads it, unless the site has brought a library of its own. */
  function drawMath() {
    const texIn = (part) => all('.math', part).filter((each) => !each.firstElementChild && /^\\/.test(each.textContent))
    const hasOwn = window.MathJax?.version || window.katex || all('script[src*=mathjax i], script[src*=katex i]')[0]
    if (hasOwn || !texIn(document)[0]) return
    const pageReady = async () => {
      // Each chapter of print.html numbers its own equations.
      for (const part of [...all('.goo-chapter'), document]) {
        window.MathJax.texReset()
        await window.MathJax.typesetPromise(texIn(part))
      }
      measureMath()
      inText('.math').forEach(makeReachable)
    }
    const own = window.MathJax
    const tex = { tags: 'ams', ...own?.tex, macros: { ...MACROS, ...own?.tex?.macros } }
    window.MathJax = { ...own, tex, startup: { pageReady, ...own?.startup } }
    document.head.append(element('script', { src: MATHJAX }))
  }

  function openForPrint() {
    const closed = inText('details:not([open])')
    const named = inText('details[name]').map((each) => [each, each.name])
    for (const [each] of named) each.name = ''
    for (const each of closed) each.open = true
    const restore = () => {
      for (const each of closed) each.open = false
      for (const [each, name] of named) each.name = name
    }
    addEventListener('afterprint', restore, { once: true })
    measureMath()
  }

  /** On a right-to-left page, `C++` would read `++C`, and an English sentence would begin with its full stop. */
  function markLeftToRight() {
    const parts = all(
      'p, li:not(nav *), li > a, dt, dd, td, th, h1, h2, h3, h4, h5, h6, summary, figcaption, bdi, nav :is(a, span), [role=tab]',
    )
    const isLeftToRight = ({ textContent: text }) => /\p{L}/u.test(text) && !/[\u0590-\u08ff\ufb1d-\ufefc]/.test(text)
    const found = parts.filter((each) => isLeftToRight(each) && !each.closest('[dir]:not(html), svg, .code-block'))
    // Only the order changes: each stays in line with its neighbours.
    const atStart = found.filter((each) => getComputedStyle(each).textAlign === 'start')
    for (const each of found) each.classList.add('goo-ltr')
    for (const each of atStart) each.classList.add('goo-ltr-block')
  }

  const whenLoaded = (work) => (document.readyState === 'complete' ? work() : addEventListener('load', work))

  if (root.dir === 'rtl') markLeftToRight()
  inText('picture:has([media*=prefers-color-scheme])').forEach(followScheme)
  inText('table, pre, .math, .mermaid, .goo-output').forEach((each) => scrollers.observe(each))
  inText('td').forEach((cell) => cell.classList.toggle('wordy', cell.textContent.length > 40))
  all('.task-list-item input').forEach((box) => (box.ariaLabel ??= box.parentElement.textContent.trim()))
  const images = new ResizeObserver((entries) => entries.forEach(({ target }) => linkToFullSize(target)))
  for (const image of inText('img')) {
    image.addEventListener('load', () => linkToFullSize(image))
    images.observe(image)
  }
  addEventListener('beforeprint', openForPrint)
  whenLoaded(drawMath)
  whenLoaded(measureMath)
}
