// Comforts only: every page reads, and every menu opens, without this.
{
  const root = document.documentElement
  const here = document.currentScript.src
  const all = (selector) => [...document.querySelectorAll(selector)]
  const fromTemplate = (id) => document.getElementById(id).content.firstElementChild.cloneNode(true)

  // Storage throws where the reader has turned it off.
  function remembered(storage, key, value) {
    try {
      if (value !== undefined) window[storage].setItem(`goo-${key}`, value)
      return window[storage].getItem(`goo-${key}`)
    } catch {
      return null
    }
  }

  function choose(key, value) {
    root.dataset[key] = value
    remembered('localStorage', key, value)
  }

  function restoreChoices() {
    for (const key of ['scheme', 'sidebar'])
      root.dataset[key] = remembered('localStorage', key) ?? root.dataset[key] ?? ''
  }

  /** Keeps a button's state true, whichever page or tab the choice was made in. */
  function showChoice(show) {
    new MutationObserver(show).observe(root, { attributeFilter: ['data-scheme', 'data-sidebar'] })
    show()
  }

  function schemeButton(button) {
    const system = matchMedia('(prefers-color-scheme: dark)')
    const isDark = () => (root.dataset.scheme ? root.dataset.scheme === 'dark' : system.matches)
    const show = () => button.setAttribute('aria-pressed', isDark())
    // Going back to the system's scheme follows the system again.
    button.addEventListener('click', () =>
      choose('scheme', isDark() !== system.matches ? '' : isDark() ? 'light' : 'dark'),
    )
    system.addEventListener('change', show)
    showChoice(show)
  }

  function sidebarButton(button) {
    const isShown = () => root.dataset.sidebar !== 'hidden'
    button.addEventListener('click', () => choose('sidebar', isShown() ? 'hidden' : ''))
    showChoice(() => button.setAttribute('aria-expanded', isShown()))
  }

  /** Scrolls a menu, and never the page, until a link of it is in view. */
  function reveal(menu, link) {
    if (!link) return
    const [outer, inner] = [menu.getBoundingClientRect(), link.getBoundingClientRect()]
    const head = menu.querySelector('.sidebar-head')?.offsetHeight ?? 0
    if (inner.top < outer.top + head || inner.bottom > outer.bottom)
      menu.scrollTop += inner.top - outer.top - outer.height / 3
  }

  /** A section is known by its title and those above it, since its place in the menu may differ from page to page. */
  function sectionName(details) {
    const above = details.parentElement.closest('details')
    const summary = details.firstElementChild
    return `open/${above ? sectionName(above) : ''}/${summary.dataset.number ?? ''}${summary.ariaLabel ?? summary.textContent}`
  }

  function keepOpen(details) {
    const name = sectionName(details)
    const restore = () => (details.open ||= remembered('sessionStorage', name) === 'true')
    // The click comes before the section opens or closes.
    details.firstElementChild.addEventListener('click', () => remembered('sessionStorage', name, !details.open))
    addEventListener('pageshow', restore)
    restore()
  }

  function keepPlace(sidebar) {
    const showCurrent = () => reveal(sidebar, sidebar.querySelector('[aria-current]'))
    sidebar.scrollTop = Number(remembered('sessionStorage', 'scroll'))
    showCurrent()
    sidebar.addEventListener('toggle', showCurrent)
    addEventListener('pagehide', () => remembered('sessionStorage', 'scroll', sidebar.scrollTop))
  }

  function followReading(outline) {
    const links = [...outline.querySelectorAll('a:not(ul ul ul a)')]
    const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))))
    const mark = () => {
      const isAtEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2
      const passed = (heading) =>
        heading?.checkVisibility() && heading.getBoundingClientRect().top < (isAtEnd ? innerHeight : 120)
      // The last headings never reach the top, so at the end the one that was asked for wins.
      const asked = headings.findIndex((each) => each?.matches(':target') && each.getBoundingClientRect().top > 0)
      const current = links[isAtEnd && asked >= 0 ? asked : headings.findLastIndex(passed)]
      for (const link of links) link.ariaCurrent = link === current ? 'location' : null
      reveal(outline, current)
    }
    for (const event of ['scroll', 'hashchange']) addEventListener(event, mark, { passive: true })
    mark()
  }

  function closeOnLeaving(menu) {
    const close = () => menu.matches(':popover-open') && menu.hidePopover()
    menu.addEventListener('click', (event) => event.target.closest('a') && close())
    menu.addEventListener('focusout', ({ relatedTarget: next }) => {
      if (next && !menu.contains(next) && next.popoverTargetElement !== menu) close()
    })
    // A wider window may show it as a column.
    for (const width of ['60rem', '78rem']) matchMedia(`(min-width: ${width})`).addEventListener('change', close)
  }

  function addCopyButton(pre) {
    const block = fromTemplate('goo-code')
    const [button, status] = block.querySelectorAll('button, span')
    pre.replaceWith(block)
    block.prepend(pre)
    button.addEventListener('click', async () => {
      const code = pre.cloneNode(true)
      for (const line of code.querySelectorAll('.line.removed')) line.remove()
      try {
        await navigator.clipboard.writeText(code.textContent.replace(/\n$/, ''))
      } catch {
        // Plain HTTP has no clipboard. The reader can still copy what is selected.
        getSelection().selectAllChildren(pre)
        if (!document.execCommand('copy')) return
      }
      status.textContent = status.dataset.done
      setTimeout(() => (status.textContent = ''), 2000)
    })
  }

  function addAnchor(heading) {
    const link = fromTemplate('goo-anchor')
    link.href = `#${encodeURIComponent(heading.id)}`
    // The link's own name would otherwise be read out as part of the heading.
    heading.ariaLabel ??= heading.textContent
    heading.prepend(link)
  }

  function turnPage(event) {
    const step = ['ArrowLeft', 'ArrowRight'].indexOf(event.key)
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey
    if (step < 0 || isModified || event.defaultPrevented || !event.target.matches('body, main')) return
    // Zoomed in, the arrows move the view.
    if (visualViewport.scale > 1) return
    document.querySelector(`.pager [rel=${(step === 1) === (root.dir === 'rtl') ? 'prev' : 'next'}]`)?.click()
  }

  /** A site's own partials/top.tmpl may name this script alone. */
  function loadOthers() {
    if (document.querySelector('script[data-full-size]')) return
    for (const name of ['tabs.js', 'content.js'])
      document.head.append(Object.assign(document.createElement('script'), { src: new URL(name, here) }))
  }

  // This much runs before the first paint, so that a chosen scheme does not flash.
  root.dataset.script = ''
  restoreChoices()
  // Back may bring a page out of the browser's cache, and another tab may choose.
  for (const event of ['pageshow', 'storage']) addEventListener(event, restoreChoices)

  addEventListener('DOMContentLoaded', () => {
    all('.switch-scheme').forEach(schemeButton)
    all('.hide-sidebar').forEach(sidebarButton)
    all('#goo-sidebar details').forEach(keepOpen)
    all('#goo-sidebar').forEach(keepPlace)
    all('#goo-sidebar, #goo-outline').forEach(closeOnLeaving)
    all('.text pre').forEach(addCopyButton)
    all('.text :is(h2, h3, h4, h5, h6)[id]:not(.sr-only)').forEach(addAnchor)
    all('.text :is(p, li, td) > code').forEach((code) => code.classList.toggle('short', code.textContent.length <= 20))
    all('#goo-outline').forEach(followReading)
    addEventListener('keydown', turnPage)
    loadOthers()
  })
}
