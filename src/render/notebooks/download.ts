import type { Cell, Notebook } from '../../site/notebooks/notebook.ts'
import { sourceOf } from '../../source/source-file.ts'
import { child, descend, type Value } from '../../source/value.ts'
import { tracebackOf } from './outputs.ts'

const plain = (value: Value | undefined): unknown => value?.place && JSON.parse(sourceOf(value.place))

/** The notebook to open in Jupyter. It is made of what the page shows, so that nothing removed can be in it. */
export function downloadOf({ json, cells }: Notebook): string {
  // The rest, such as the state of widgets, may hold what removed cells wrote.
  const metadata = ['kernelspec', 'language_info'].map((key) => [key, plain(descend(json, ['metadata', key]))] as const)
  const notebook = {
    cells: cells.map(cellOf),
    metadata: Object.fromEntries(metadata),
    nbformat: 4,
    nbformat_minor: plain(child(json, 'nbformat_minor')) ?? 0,
  }
  return `${JSON.stringify(notebook, undefined, 1)}\n`
}

function cellOf(cell: Cell): object {
  const { type, id, metadata, source, attachments, executionCount, outputs, folded } = cell
  const outputOf = (output: Value) =>
    child(output, 'traceback') ? { ...(plain(output) as object), traceback: tracebackOf(output, cell) } : plain(output)
  const text = source.map((piece) => piece.text).join('')
  const jupyter = { source_hidden: folded.cell || folded.input, outputs_hidden: folded.cell || folded.output }
  const isFolded = jupyter.source_hidden || jupyter.outputs_hidden
  return {
    attachments: plain(attachments),
    cell_type: type,
    execution_count: type === 'code' ? (plain(executionCount) ?? null) : undefined,
    id,
    // Colab's `executionInfo` names the account that ran the cell.
    metadata: {
      ...(metadata?.kind === 'map' && (plain(metadata) as object)),
      executionInfo: undefined,
      ...(isFolded && { jupyter }),
    },
    outputs: type === 'code' ? outputs.map(outputOf) : undefined,
    source: text.match(/[^\n]*\n|[^\n]+/g) ?? [],
  }
}
