// Reads the plain data in a JavaScript or TypeScript settings file, without running any of it.
import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse, parseExpression } from '@babel/parser'
import type { Node, ObjectExpression } from '@babel/types'
import { readText } from '../../source/decode.ts'
import { dig, textOf } from './read-settings.ts'
import { CODE } from './script.ts'
import { declarationsOf, returnedBy, type Module } from './script-module.ts'

const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js']
// Names can refer to each other in circles, or double at each step.
const MOST_STEPS = 200_000
const MOST_DEPTH = 200
const MOST_TEXT = 10_000

/** A file's default export. Whatever only running it would tell is `CODE`. */
export function readScript(path: string): unknown {
  const reader = new Reader()
  return reader.exported(reader.load(path), 'default', true)
}

class Reader {
  private readonly modules = new Map<string, Module | undefined>()
  private steps = 0
  private depth = 0

  load(name: string): Module | undefined {
    const paths = [name, name.replace(/\.(m?)js$/, '.$1ts')].flatMap((each) => ENDINGS.map((ending) => each + ending))
    try {
      const path = paths.find((each) => statSync(each, { throwIfNoEntry: false })?.isFile())
      if (path && !this.modules.has(path)) this.modules.set(path, parseModule(path))
      return path ? this.modules.get(path) : undefined
    } catch {
      return undefined
    }
  }

  exported(module: Module | undefined, name: string, isSettings = false): unknown {
    const node = module?.exports.get(name)
    return node ? this.read(node, module!, isSettings) : CODE
  }

  /** `isSettings`: a call such as `defineConfig({…})` stands for the settings that it is given. */
  private read(node: Node | null | undefined, module: Module, isSettings = false): unknown {
    if (!node || ++this.steps > MOST_STEPS || this.depth > MOST_DEPTH) return CODE
    this.depth++
    const value = this.evaluate(node, module, isSettings)
    this.depth--
    return typeof value === 'string' && value.length > MOST_TEXT ? CODE : value
  }

  private evaluate(node: Node, module: Module, isSettings: boolean): unknown {
    const read = (inner: Node | null | undefined) => this.read(inner, module)
    const joined = (parts: unknown[]) => (parts.every((part) => typeof part === 'string') ? parts.join('') : CODE)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value
      case 'NullLiteral':
        return null
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, at) => [value.cooked, tail ? '' : read(node.expressions[at])]),
        )
      case 'BinaryExpression':
        return node.operator === '+' ? joined([read(node.left), read(node.right)]) : CODE
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
        return this.read(node.expression, module, isSettings)
      case 'ArrayExpression':
        return node.elements.flatMap((item) => (item?.type === 'SpreadElement' ? read(item.argument) : [read(item)]))
      case 'ObjectExpression':
        return this.object(node, module)
      case 'MemberExpression': {
        const key = node.computed ? read(node.property) : dig(node.property, 'name')
        return (typeof key === 'string' || typeof key === 'number' ? dig(read(node.object), key) : undefined) ?? CODE
      }
      case 'Identifier':
        return node.name === 'undefined' ? undefined : this.read(module.names.get(node.name), module, isSettings)
      case 'ImportDeclaration':
        return this.imported(
          node.source.value,
          textOf(dig(node, 'specifiers', 0, 'imported', 'name')) ?? 'default',
          module,
        )
      case 'CallExpression': {
        const [first] = node.arguments
        if (dig(node.callee, 'object', 'name') === 'require' && dig(node.callee, 'property', 'name') === 'resolve')
          return read(first)
        if (dig(node.callee, 'name') === 'require') return this.imported(read(first), 'default', module)
        const called = node.callee.type === 'Identifier' ? module.names.get(node.callee.name) : undefined
        if (!first) return this.read(returnedBy(called), module, isSettings)
        return isSettings ? this.read(first, module, true) : CODE
      }
      default:
        return isSettings ? this.read(returnedBy(node), module, true) : CODE
    }
  }

  private imported(name: unknown, exported: string, { path }: Module): unknown {
    const isLocal = typeof name === 'string' && name.startsWith('.')
    return isLocal ? this.exported(this.load(join(dirname(path), name)), exported) : CODE
  }

  /** Where some keys cannot be told, the object has `CODE` under the key `...`. */
  private object({ properties }: ObjectExpression, module: Module): unknown {
    return Object.fromEntries(
      properties.flatMap((property): [string, unknown][] => {
        if (property.type === 'SpreadElement') {
          const spread = this.read(property.argument, module)
          return typeof spread === 'object' && spread ? Object.entries(spread) : [['...', CODE]]
        }
        const key = (!property.computed && dig(property.key, 'name')) || this.read(property.key, module)
        if (typeof key !== 'string' && typeof key !== 'number') return [['...', CODE]]
        return [[String(key), property.type === 'ObjectProperty' ? this.read(property.value, module) : CODE]]
      }),
    )
  }
}

function parseModule(path: string): Module {
  const { text } = readText(path)
  if (path.endsWith('.json')) return { path, names: new Map(), exports: new Map([['default', parseExpression(text)]]) }
  const { program } = parse(text, { sourceType: 'unambiguous', errorRecovery: true, plugins: ['typescript'] })
  return { path, ...declarationsOf(program) }
}
