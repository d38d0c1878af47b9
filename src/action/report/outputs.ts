import { setOutput } from '@actions/core'
import { ofSeverity } from './findings.ts'
import type { Outcome } from './outcome.ts'

export function setOutputs({ build, findings, delivered }: Outcome): void {
  const result = build?.result
  const artifact = delivered.artifact ?? delivered.pack
  const outputs = {
    'output-dir': result?.ok ? result.outputDir : '',
    'page-count': result?.ok ? result.pages.length : 0,
    'error-count': ofSeverity(findings, 'error').length,
    'warning-count': ofSeverity(findings, 'warning').length,
    'artifact-id': artifact?.id,
    'artifact-url': artifact?.url,
    'pack-url': delivered.pack?.url,
    commit: delivered.commit,
    changed: delivered.changed ?? false,
    url: delivered.url,
    'next-change': result?.nextChange?.toISOString(),
  }
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '')
}
