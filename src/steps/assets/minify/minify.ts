import { isUtf8 } from 'node:buffer'
import type { Outputs } from '../../../output/outputs.ts'
import type { BuiltFile, Output } from '../../../plugins/types.ts'
import { typeOf, type Language } from '../file-types.ts'
import { sealedFiles } from '../integrity.ts'
import { asFailure, type ParseFailure } from './failure.ts'

const NAMES = { html: 'HTML', css: 'CSS', js: 'JavaScript', svg: 'SVG' }
const LIBRARIES = { css: () => import('./css.ts'), js: () => import('./js.ts'), svg: () => import('./svg.ts') }
const BOM = '\uFEFF'

/** Minifies each file in one of `languages`. One that cannot be parsed stays as it is, with a warning. */
export async function minifyFiles(
  output: Output,
  outputs: Outputs,
  languages: Language[],
  siteUrl: string,
): Promise<void> {
  const sealed = sealedFiles(outputs, siteUrl)
  const minify = minifierFor(output, languages)
  for (const path of output.list()) {
    const language = languages.find((each) => each === typeOf(path))
    if (!language || sealed.has(path) || /[.-]min\.\w+$/i.test(path)) continue
    const file = output.read(path)
    const { bytes } = file
    // In another encoding, a byte of a character can look like syntax.
    if (!isUtf8(bytes)) continue
    const text = Buffer.from(bytes).toString()
    const mark = text.startsWith(BOM) ? BOM : ''
    const minified = await minify(language, text.slice(mark.length), file).catch((error) =>
      warn(file, language, asFailure(error)),
    )
    if (minified !== undefined && Buffer.byteLength(mark + minified) < bytes.length) output.add(path, mark + minified)
  }
}

function minifierFor(output: Output, languages: Language[]) {
  let spaced: string[] | undefined
  // Every page of a template has the same inline code.
  const inline = { js: new Map<string, Promise<string>>(), css: new Map<string, Promise<string>>() }
  const minifyCode = async (language: 'js' | 'css', code: string) => {
    if (!languages.includes(language) || code.trim() === '') return code
    const known = inline[language]
    if (!known.has(code)) known.set(code, byLibrary(language, code))
    return known.get(code)!
  }
  return async (language: Language, text: string, file: BuiltFile) => {
    if (language !== 'html') return byLibrary(language, text)
    const html = await import('./html.ts')
    spaced ??= html.spacedInStylesheets(output)
    return html.minify(text, { spaced, minifyCode, warn: (inner, failure) => warn(file, inner, failure) })
  }
}

async function byLibrary(language: keyof typeof LIBRARIES, text: string): Promise<string> {
  return (await LIBRARIES[language]()).minify(text)
}

function warn(file: BuiltFile, language: Language, { message, line, column }: ParseFailure): undefined {
  file.warn(`This ${NAMES[language]} cannot be parsed, so it is not minified: ${message}`, {
    line,
    column,
    code: 'minify-failed',
    hint: `Correct it, or leave \`${language}\` out of \`assets.minify\`.`,
  })
}
