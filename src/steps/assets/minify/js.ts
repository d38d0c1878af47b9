import { minify as terser, type MinifyOptions } from 'terser'
import { asFailure } from './failure.ts'
import { LICENCE_COMMENT } from './licence.ts'

/** Top-level names stay, since classic scripts share them, and so does every function's and class's `name`. */
export async function minify(code: string): Promise<string> {
  const options: MinifyOptions = {
    keep_classnames: true,
    keep_fnames: true,
    // Terser's rewrites assume things of the code, and save little once it is compressed.
    compress: false,
    // An ASCII script means the same in a page of any encoding, and must go on doing so.
    format: { comments: LICENCE_COMMENT, ascii_only: !/\P{ASCII}/u.test(code) },
  }
  try {
    return (await terser(code, options)).code ?? ''
  } catch (asScript) {
    // Only a module may `await` at its top level.
    if (!code.includes('await')) throw asScript
    try {
      return (await terser(code, { ...options, module: true, toplevel: false, mangle: { toplevel: false } })).code ?? ''
    } catch (asModule) {
      throw asFailure(asModule).line >= asFailure(asScript).line ? asModule : asScript
    }
  }
}
