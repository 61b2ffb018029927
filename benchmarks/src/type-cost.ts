// What paths cost the compiler, in instantiations, which no machine's speed changes.

import { fileURLToPath } from 'node:url'
import ts from 'typescript-5'

const PATHS = 200
const LONGEST = 4

const FILE = fileURLToPath(new URL('paths-to-count.ts', import.meta.url))
const PRELUDE = `import type { components } from '@octokit/openapi-types'
import * as O from 'optics-ts'
import { optic, path } from 'refracto'
type Schemas = components['schemas']`

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true, noEmit: true }
const host = ts.createCompilerHost(OPTIONS)
const parsed = new Map<string, ts.SourceFile | undefined>()

function compile(lines: readonly string[]): { program: ts.Program; file: ts.SourceFile } {
  const file = ts.createSourceFile(FILE, [PRELUDE, ...lines].join('\n'), ts.ScriptTarget.Latest)
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, version) => {
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version))
    return name === FILE ? file : parsed.get(name)
  }
  return { program: ts.createProgram([FILE], OPTIONS, { ...host, getSourceFile }), file }
}

/** A field's name, or `*` or `?`. */
type Move = string

/** The way with the most fields, among those of required objects, nullable ones and arrays. */
function longestWay(checker: ts.TypeChecker, type: ts.Type, fieldsLeft: number): Move[] {
  if (!fieldsLeft) return []
  const present = checker.getNonNullableType(type)
  if (!(present.flags & ts.TypeFlags.Object)) return []
  // optics-ts cannot go through a readonly array.
  if (present.getSymbol()?.name === 'ReadonlyArray') return []
  const element = checker.isArrayType(present) ? present.getNumberIndexType() : undefined
  const ways = element
    ? [['*', ...longestWay(checker, element, fieldsLeft)]]
    : present
        .getProperties()
        .filter(({ name }) => /^[a-z_]+$/.test(name))
        .map((field) => [field.name, ...longestWay(checker, checker.getTypeOfSymbol(field), fieldsLeft - 1)])
  const longest = ways.reduce((best, way) => (way.length > best.length ? way : best), [])
  return longest.length && present !== type ? ['?', ...longest] : longest
}

/** One for each of the first schemas that go three steps down or more. */
function chooseWays(): [schema: string, moves: Move[]][] {
  const { program, file } = compile([])
  const checker = program.getTypeChecker()
  const alias = file.statements.find(ts.isTypeAliasDeclaration) as ts.Node
  return checker
    .getTypeAtLocation(alias)
    .getProperties()
    .map((schema): [string, Move[]] => [
      schema.name,
      longestWay(checker, checker.getTypeOfSymbol(schema), LONGEST),
    ])
    .filter(([, moves]) => moves.length >= 3)
    .slice(0, PATHS)
}

function chain(moves: readonly Move[], each: string, defined: string): string {
  return moves.map((move) => (move === '*' ? each : move === '?' ? defined : `.prop('${move}')`)).join('')
}

const SPELLINGS: Record<string, (type: string, moves: readonly Move[]) => string> = {
  'refracto, paths': (type, moves) => `path(optic<${type}>(), '${moves.join('.').replaceAll('.?', '?')}')`,
  'refracto, chains': (type, moves) => `optic<${type}>()${chain(moves, '.each()', '.defined()')}`,
  // Its `optional` lets null through, so a guard stands for `?`.
  'optics-ts, chains': (type, moves) => `O.optic<${type}>()${chain(moves, '.elems()', '.guard(isPresent)')}`,
}

function instantiationsOf(lines: readonly string[]): number {
  const { program, file } = compile([
    'declare const isPresent: <A>(value: A) => value is NonNullable<A>',
    ...lines,
  ])
  const [error] = program.getSemanticDiagnostics(file)
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
  return program.getInstantiationCount()
}

export function typeCostReport(): string {
  const ways = chooseWays()
  const rows = Object.entries(SPELLINGS).map(([name, spell]) => {
    const count = instantiationsOf(ways.map(([schema, moves]) => spell(`Schemas['${schema}']`, moves)))
    return `${name.padEnd(20)}${count.toLocaleString('en').padStart(12)}`
  })
  const heading = `Instantiations for ${ways.length} optics into @octokit/openapi-types, on TypeScript ${ts.version}`
  return [heading, ...rows].join('\n')
}
