export const PANEL_STYLE = `
.goo-search-panel {
  position: fixed; inset: auto; z-index: 1000; box-sizing: border-box; margin: 0; padding: 0;
  flex-direction: column; overflow: hidden; font-size: 15px; font-weight: 400; font-style: normal; line-height: 1.45;
  text-align: start; text-transform: none; letter-spacing: normal; white-space: normal;
  color: var(--goo-search-text, CanvasText); background: var(--goo-search-background, Canvas);
  border: 1px solid var(--goo-search-border, #8885); border-radius: var(--goo-search-radius, .4rem);
  box-shadow: 0 12px 32px #0003
}
.goo-search-panel:not([hidden]) { display: flex }
.goo-search-status, .goo-search-passage {
  color: var(--goo-search-muted, color-mix(in srgb, currentColor 75%, transparent))
}
.goo-search-status { padding: .6em 1.08em; font-size: .85em }
.goo-search-results { overflow-y: auto; overscroll-behavior: contain }
.goo-search-results .goo-search-result {
  display: block; float: none; margin: 0; padding: .6em .9em; font: inherit; color: inherit; background: none;
  border: 0; border-top: 1px solid #8883; border-radius: 0; text-decoration: none; overflow-wrap: anywhere; cursor: pointer
}
.goo-search-results .goo-search-result[aria-selected=true] {
  background: var(--goo-search-selected, #8882); box-shadow: inset 3px 0 var(--goo-search-accent, LinkText)
}
.goo-search-title { display: block; font-weight: 600 }
.goo-search-page { font-weight: 400 }
.goo-search-passage { display: block; font-size: .9em }
.goo-search-result mark { padding: 0; font-weight: 600; color: var(--goo-search-accent, LinkText); background: none }
@media (forced-colors: active) { .goo-search-result[aria-selected=true] { outline: 2px solid; outline-offset: -2px } }`
