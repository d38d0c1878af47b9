import { OVERLAY_ID, SIGN_ID } from './news.ts'

// The id three times outweighs the site's own rules, which `all: revert` then undoes.
const DIALOG = `#${OVERLAY_ID}`.repeat(3)
const SIGN = `#${SIGN_ID}`.repeat(3)

export const OVERLAY_STYLE = `
${DIALOG}, ${DIALOG} *, ${DIALOG} ::before, ${DIALOG} ::after { all: revert; box-sizing: border-box }
${DIALOG} {
  width: min(880px, 100vw - 24px); max-width: none; max-height: 88vh; margin: 6vh auto auto; padding: 0;
  border: 0; border-top: 4px solid #ff6b6b; border-radius: 10px; box-shadow: 0 24px 64px #0008;
  background: #1b1d23; color: #e9ebf0; color-scheme: dark; outline: none;
  font: 16px/1.5 system-ui, sans-serif; letter-spacing: normal; text-align: left; text-transform: none;
  direction: ltr; overflow-wrap: anywhere;
}
${DIALOG}::backdrop { background: #0b0c10b8 }
${DIALOG} > * { margin: 0; padding: 18px 24px }
${DIALOG} > * + * { border-top: 1px solid #333743 }
${DIALOG} form { display: flex; gap: 16px; align-items: start; justify-content: space-between }
${DIALOG} h2 { margin: 0; font-size: 19px; font-weight: 650 }
${DIALOG} p { margin: 0 }
${DIALOG} button {
  flex: none; padding: 4px 14px; border: 1px solid #737a8c; border-radius: 6px;
  background: none; color: inherit; font: inherit; font-size: 14px; cursor: pointer;
}
${DIALOG} button:hover { background: #333743 }
${DIALOG} :is(code, pre, h3) { font: 14px/1.6 ui-monospace, Menlo, Consolas, monospace }
${DIALOG} h3 { margin: 0 0 4px; color: #8fc7ff }
${DIALOG} code { padding: 1px 5px; border-radius: 4px; background: #333743 }
${DIALOG} pre { display: flex; gap: 14px; margin: 12px 0; padding: 12px 14px; border-radius: 6px; background: #101116; white-space: pre-wrap }
${DIALOG} mark { background: #ff6b6b2e; color: #ffb3b3; text-decoration: underline 2px #ff6b6b; text-underline-offset: 4px }
${DIALOG} .goo-faint { color: #a6adbd; font-size: 14px }
${DIALOG} .goo-line { flex: none; color: #a6adbd; user-select: none }
${DIALOG} .goo-hint { color: #a5e6b5 }
${SIGN} {
  all: revert; position: fixed; z-index: 2147483647; right: 12px; bottom: 12px; padding: 6px 14px;
  border: 2px solid #ff6b6b; border-radius: 20px; box-shadow: 0 4px 16px #0006;
  background: #1b1d23; color: #e9ebf0; font: 14px/1.5 system-ui, sans-serif; cursor: pointer;
}
`
