import type { Node, Program } from '@babel/types'
import { dig } from './read-settings.ts'

/** What a script declares at its top level. An imported name has its `import`, with that one specifier. */
export interface Module {
  path: string
  names: Map<string, Node>
  exports: Map<string, Node>
}

export function declarationsOf({ body }: Program): Omit<Module, 'path'> {
  const [names, exports] = [new Map<string, Node>(), new Map<string, Node>()]
  for (const statement of body) {
    const isExported = statement.type === 'ExportNamedDeclaration'
    for (const [name, node] of declaredBy(isExported ? statement.declaration : statement)) {
      names.set(name, node)
      if (isExported) exports.set(name, node)
    }
    if (statement.type === 'ExportDefaultDeclaration') exports.set('default', statement.declaration)
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (assignment?.type !== 'AssignmentExpression') continue
    if (dig(assignment.left, 'object', 'name') === 'module' && dig(assignment.left, 'property', 'name') === 'exports')
      exports.set('default', assignment.right)
  }
  return { names, exports }
}

function declaredBy(node: Node | null | undefined): [string, Node][] {
  if (node?.type === 'FunctionDeclaration' && node.id) return [[node.id.name, node]]
  if (node?.type === 'ImportDeclaration')
    return node.specifiers.map((specifier) => [specifier.local.name, { ...node, specifiers: [specifier] }])
  // What `let` declares may be changed further down.
  if (node?.type !== 'VariableDeclaration' || node.kind !== 'const') return []
  return node.declarations.flatMap(({ id, init }) =>
    id.type === 'Identifier' && init ? [[id.name, init] as [string, Node]] : [],
  )
}

/** What a function gives, if it takes nothing and does nothing but give it. */
export function returnedBy(node: Node | undefined): Node | undefined {
  const isFunction =
    node?.type === 'FunctionDeclaration' ||
    node?.type === 'FunctionExpression' ||
    node?.type === 'ArrowFunctionExpression'
  if (!isFunction || node.params.length > 0) return undefined
  if (node.body.type !== 'BlockStatement') return node.body
  const [first] = node.body.body
  return first?.type === 'ReturnStatement' ? (first.argument ?? undefined) : undefined
}
