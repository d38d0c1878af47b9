// The files that the package offers beside its code.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'

/** The declarations of one source file and of those that they import, under dist/types. */
export function writeTypes(source = 'api.ts', written = new Set()) {
  if (written.has(source)) return
  written.add(source)
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(`src/${source}`, 'utf8'), {
    compilerOptions: { newLine: ts.NewLineKind.LineFeed },
    reportDiagnostics: true,
  })
  if (diagnostics.length > 0) throw new Error(`src/${source} is public, so its exports need explicit types`)
  const target = `dist/types/${source.replace(/\.ts$/, '.d.ts')}`
  mkdirSync(posix.dirname(target), { recursive: true })
  writeFileSync(target, outputText.replaceAll(".ts';", ".js';"))
  for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
    writeTypes(posix.join(posix.dirname(source), fileName), written)
  }
}

/** The JSON Schema of site.yaml, made from the schema that validates it. */
export async function siteSchemaText() {
  const { outputFiles } = await build({
    entryPoints: ['src/site/schema.ts'],
    bundle: true,
    format: 'esm',
    write: false,
  })
  const { siteJsonSchema } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  )
  return `${JSON.stringify(siteJsonSchema(), null, 2)}\n`
}
