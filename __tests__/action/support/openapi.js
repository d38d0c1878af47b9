// GitHub's own description of its REST API, which the stand-in is held to.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'

const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json')
const description = JSON.parse(readFileSync(file, 'utf8'))

const ajv = addFormats(new Ajv({ strict: false, logger: false, code: { optimize: false } }))

const follow = (node) => (node?.$ref ? follow(node.$ref.split('/').reduce(step, undefined)) : node)
const step = (node, key) => (key === '#' ? description : node[key])

/** The schema with its references written out, and OpenAPI's `nullable` only where Ajv takes it. */
function expand(node) {
  if (Array.isArray(node)) return node.map(expand)
  if (typeof node !== 'object' || node === null) return node
  const entries = Object.entries(follow(node)).filter(([key]) => !['example', 'discriminator'].includes(key))
  const { nullable, ...schema } = Object.fromEntries(entries.map(([key, value]) => [key, expand(value)]))
  return nullable === true ? { anyOf: [{ type: 'null' }, schema] } : schema
}

const validators = new Map()

function faultsOf(schema, value, what) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(expand(schema)))
  const validate = validators.get(schema)
  return validate(value) ? [] : [`${what}: ${ajv.errorsText(validate.errors)}`]
}

const FORMATS = { uri: 'http://localhost/', 'date-time': '2020-01-01T00:00:00Z', email: 'someone@localhost.test' }

/** `given`, with a plain value for everything else that the schema requires. */
function complete(reference, given) {
  const schema = follow(reference)
  if (given === null || (given === undefined && schema.nullable)) return null
  if (schema.oneOf) return complete(schema.oneOf.at(-1), given)
  if (schema.type === 'array') return (given ?? []).map((item) => complete(schema.items, item))
  if (schema.properties) {
    const keys = new Set([...(schema.required ?? []), ...Object.keys(given ?? {})])
    return Object.fromEntries([...keys].map((key) => [key, complete(schema.properties[key] ?? {}, given?.[key])]))
  }
  const plain = { string: FORMATS[schema.format] ?? 'x', integer: 1, number: 1, boolean: false, object: {} }
  return given ?? schema.enum?.[0] ?? plain[schema.type]
}

/** One operation, such as `GET /repos/{owner}/{repo}/pages`. Throws if GitHub has none such. */
export function operation(route) {
  const [method, path] = route.split(' ')
  const { parameters = [], requestBody, responses } = description.paths[path][method.toLowerCase()]
  const jsonSchema = (holder) => follow(holder)?.content?.['application/json']?.schema
  return {
    checkRequest(query, body) {
      const faults = Object.entries(query).flatMap(([name, text]) => {
        const parameter = parameters.map(follow).find((each) => each.in === 'query' && each.name === name)
        if (!parameter) return [`${route} has no parameter ${name}`]
        return faultsOf(parameter.schema, parameter.schema.type === 'integer' ? Number(text) : text, name)
      })
      const schema = jsonSchema(requestBody)
      const unknown = Object.keys(body ?? {}).filter((key) => !follow(schema)?.properties[key])
      return [
        ...faults,
        ...unknown.map((key) => `${route} takes no ${key}`),
        ...(schema ? faultsOf(schema, body, route) : []),
      ]
    },
    /** The whole reply that has the `given` parts, and what is wrong with it. */
    reply(status, given) {
      if (!responses[status]) return { body: given, faults: [`${route} never answers ${status}`] }
      const schema = jsonSchema(responses[status])
      if (!schema) return { body: given, faults: [] }
      const body = complete(schema, given)
      return { body, faults: faultsOf(schema, body, `the reply to ${route}`) }
    },
  }
}
