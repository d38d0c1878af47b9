// @actions/core loads @actions/http-client, which starts two copies of undici whether or not a request is ever made:
// the package, for its proxy class, and Node's own, because importing `http` as an ES module reads its lazy exports.
const STAND_INS = {
  undici: `export function ProxyAgent(options) { return new (require('undici').ProxyAgent)(options) }`,
  http: `module.exports = require('node:http')`,
}

const namespace = 'lazy-undici'

/** An esbuild plugin that puts both off until they are used. */
export const lazyUndici = {
  name: namespace,
  setup(build) {
    build.onResolve({ filter: /^(undici|http)$/ }, ({ path, importer, kind, resolveDir }) => {
      const isHttpClient = kind === 'import-statement' && /@actions[/\\]http-client[/\\]/.test(importer)
      return isHttpClient ? { path, namespace, pluginData: resolveDir } : undefined
    })
    build.onLoad({ filter: /^/, namespace }, ({ path, pluginData }) => ({
      contents: STAND_INS[path],
      resolveDir: pluginData,
    }))
  },
}
