import type { Place } from '../../source/source-file.ts'
import type { Column, Dict, Scalar } from '../../source/value.ts'
import { columnOf } from './column.ts'

/** The cells of a table, as bare strings. A value for each would take ten times the memory. */
export class Table {
  readonly header: Dict['entries'] = new Map()
  private readonly cells: string[] = []
  private readonly indexes = new Map<string, number>()
  /** By name in lower case. Nothing where several columns have that name. */
  private readonly looseIndexes = new Map<string, number | undefined>()
  private readonly columns: Column[] = []

  constructor(
    readonly names: string[],
    private readonly separator: string,
    place: Place,
  ) {
    names.forEach((name, index) => name !== '' && this.indexes.set(name, index))
    for (const [name, index] of this.indexes) {
      this.header.set(name, { kind: 'scalar', text: name, place })
      this.looseIndexes.set(name.toLowerCase(), this.looseIndexes.has(name.toLowerCase()) ? undefined : index)
    }
  }

  addRow(cells: string[], place: Place): Dict {
    const row = new Row(this, this.cells.length, place)
    for (let index = 0; index < this.names.length; index++) this.cells.push(cells[index] ?? '')
    return row
  }

  cell(rowStart: number, key: string, place: Place): Scalar | undefined {
    const index = this.indexes.get(key) ?? this.looseIndexes.get(key.toLowerCase())
    if (index === undefined) return undefined
    const column = (this.columns[index] ??= this.describe(index))
    return { kind: 'scalar', text: this.cells[rowStart + index]!, place, column }
  }

  private describe(index: number): Column {
    const texts = () => {
      const filled: string[] = []
      for (let at = index; at < this.cells.length; at += this.names.length)
        if (this.cells[at]) filled.push(this.cells[at]!)
      return filled
    }
    return columnOf(this.names[index]!, texts, this.separator)
  }
}

class Row implements Dict {
  readonly kind = 'map'

  constructor(
    private readonly table: Table,
    private readonly start: number,
    readonly place: Place,
  ) {}

  get entries() {
    return this.table.header
  }

  cell(key: string): Scalar | undefined {
    return this.table.cell(this.start, key, this.place)
  }
}
