import { OVERLAY_ID, SIGN_ID } from './news.ts'
import { OVERLAY_STYLE } from './overlay-style.ts'

// Unlike a <style> element, a constructed sheet is allowed by any Content-Security-Policy.
const sheet = new CSSStyleSheet()
sheet.replaceSync(OVERLAY_STYLE)

/** Shows why the site does not build or, with no HTML, takes that away. */
export function showOverlay(html: string | undefined): void {
  for (const id of [OVERLAY_ID, SIGN_ID]) document.getElementById(id)?.remove()
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
  if (!html) return
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  document.body.insertAdjacentHTML('beforeend', html)
  const dialog = document.getElementById(OVERLAY_ID) as HTMLDialogElement
  dialog.onclose = () => leaveSign(dialog)
  dialog.showModal()
}

/** The page is stale for as long as the site is broken, so a closed overlay leaves a button that opens it again. */
function leaveSign(dialog: HTMLDialogElement): void {
  const sign = document.createElement('button')
  sign.id = SIGN_ID
  sign.lang = 'en'
  sign.textContent = dialog.querySelector('h2')!.textContent
  sign.onclick = () => {
    sign.remove()
    dialog.showModal()
  }
  dialog.after(sign)
}
