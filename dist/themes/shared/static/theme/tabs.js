// Makes tabs of `.goo-tabs`, which without this show one after another, and opens what a link leads into.
{
  const KEY = 'goo-tabs'
  const MOST_REMEMBERED = 50
  const element = (name, properties) => Object.assign(document.createElement(name), properties)

  // Storage throws where the reader has turned it off.
  function chosenLabels(latest) {
    try {
      const earlier = JSON.parse(localStorage.getItem(KEY) ?? '[]')
      if (latest === undefined) return [...earlier]
      localStorage.setItem(KEY, JSON.stringify([...new Set([latest, ...earlier])].slice(0, MOST_REMEMBERED)))
    } catch {
      return []
    }
  }

  function makeTab(panel, name, index) {
    const label = panel.querySelector(':scope > .goo-tab-label')
    const button = element('button', { type: 'button', role: 'tab', id: `${name}-${index}` })
    button.append(...(label?.childNodes ?? [index + 1]))
    // The label stays, for paper.
    label?.append(button.textContent)
    // A button cannot hold a link. A footnote's way back needs its id.
    for (const link of button.querySelectorAll('a')) {
      const span = element('span', link.id ? { id: link.id } : {})
      span.append(...link.childNodes)
      link.replaceWith(span)
    }
    panel.id ||= `${button.id}-panel`
    Object.assign(panel, { role: 'tabpanel' }).setAttribute('aria-labelledby', button.id)
    button.setAttribute('aria-controls', panel.id)
    return { panel, button, label: button.textContent.trim() }
  }

  function show(group, chosen) {
    for (const tab of group) {
      const isChosen = tab === chosen
      Object.assign(tab.button, { ariaSelected: isChosen, tabIndex: isChosen ? 0 : -1 })
      // The browser's own search looks into what is hidden in this way.
      if (isChosen) tab.panel.removeAttribute('hidden')
      else tab.panel.setAttribute('hidden', 'until-found')
      if (isChosen) tab.panel.tabIndex = 0
      else tab.panel.removeAttribute('tabindex')
    }
  }

  const labelled = (group, label) => group.find((tab) => tab.label === label)

  /** The reader's choice holds for every group that has the label. Those above may change height, and the page stays put. */
  function choose(group, tab) {
    const before = tab.button.getBoundingClientRect().top
    for (const other of groups) {
      const same = other === group ? tab : labelled(other, tab.label)
      if (same) show(other, same)
    }
    scrollBy(0, tab.button.getBoundingClientRect().top - before)
    chosenLabels(tab.label)
  }

  function onKey(group, index, event) {
    const forward = event.target.matches(':dir(rtl)') ? -1 : 1
    const to = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[event.key]
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const tab = group.at(to % group.length)
    choose(group, tab)
    tab.button.focus()
  }

  function makeGroup(box, number) {
    const panels = [...box.querySelectorAll(':scope > .goo-tab')]
    const group = panels.map((panel, index) => makeTab(panel, `goo-tab-${number}`, index))
    const list = element('div', { className: 'goo-tab-list', role: 'tablist' })
    group.forEach((tab, index) => {
      tab.button.addEventListener('click', () => choose(group, tab))
      tab.button.addEventListener('keydown', (event) => onKey(group, index, event))
      tab.panel.addEventListener('beforematch', () => show(group, tab))
      list.append(tab.button)
    })
    box.prepend(list)
    show(group, group.find(({ panel }) => panel.hasAttribute('data-default')) ?? group[0])
    return group
  }

  function showChosen() {
    const labels = chosenLabels()
    for (const group of groups) {
      const chosen = labels.map((label) => labelled(group, label)).find(Boolean)
      if (chosen) show(group, chosen)
    }
  }

  function openTarget() {
    let id = location.hash.slice(1)
    try {
      id = decodeURIComponent(id)
    } catch {
      // It is then the id as it stands.
    }
    const target = id && (document.getElementById(id) ?? document.getElementsByName(id)[0])
    const closed = []
    for (let at = target; at; at = at.parentElement)
      if (at.matches('details:not([open]), .goo-tab[hidden]')) closed.push(at)
    for (const each of closed)
      if (each.localName === 'details') each.open = true
      else each.dispatchEvent(new Event('beforematch'))
    if (closed.length > 0) target.scrollIntoView()
  }

  // In print.html all is to be seen at once.
  const groups = [...document.querySelectorAll('.goo-tabs:has(> .goo-tab):not(.goo-chapter *)')].map(makeGroup)
  showChosen()
  openTarget()
  addEventListener('hashchange', openTarget)
  // A link to where the address already points changes no hash.
  addEventListener('click', ({ target }) => target.closest?.('a')?.href === location.href && openTarget())
  addEventListener('pageshow', ({ persisted }) => persisted && showChosen())
}
