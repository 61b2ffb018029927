import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as theirs from 'immer'
import * as ours from 'refracto/immer'
import ts from 'typescript-5'
import { describe, expect, onTestFinished, test } from 'vitest'
import { compile, compilers, runCompiler } from './compile.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const nodeNext = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }

function typesOf(name) {
  const { resolvedModule } = ts.resolveModuleName(
    name,
    here('.') + 'user.mts',
    nodeNext,
    ts.sys,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  )
  return resolvedModule.resolvedFileName
}

function declaredBy(name) {
  const program = ts.createProgram([typesOf(name)], nodeNext)
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(name)))
  return checker
    .getExportsOfModule(module)
    .map((symbol) => symbol.name)
    .toSorted()
}

test('it exports the values and the types that immer does', () => {
  expect(Object.keys(ours).toSorted()).toEqual(Object.keys(theirs).toSorted())
  expect(declaredBy('refracto/immer')).toEqual(declaredBy('immer'))
})

/** Compiles a type test with one module in place of another, and gives the errors and the files that were read. */
function compileWith(tsc, file, from, to) {
  const project = mkdtempSync(join(tmpdir(), 'refracto-immer-'))
  onTestFinished(() => rmSync(project, { recursive: true }))
  const config = {
    extends: here('../type-tests/tsconfig.json'),
    compilerOptions: { paths: { [from]: [typesOf(to)] } },
    files: [here(`../type-tests/${file}`)],
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config))
  const lines = runCompiler(tsc, project, '-p', '.', '--listFiles').replaceAll('\\', '/').split('\n')
  const reads = (name) => lines.includes(typesOf(name))
  return { errors: lines.filter((line) => line.includes('error TS')), reads: [reads(from), reads(to)] }
}

describe.each(compilers)('in TypeScript %s', (_, tsc) => {
  test.each([
    ['immer.ts', 'refracto/immer', 'immer'],
    ['immer-libraries.ts', 'immer', 'refracto/immer'],
  ])('%s compiles with %s mapped to %s', (file, from, to) => {
    expect(compileWith(tsc, file, from, to)).toEqual({ errors: [], reads: [false, true] })
  })

  test("what it gives can be named in a user's declaration file", () => {
    const { errors, declarations } = compile(tsc, [
      `import { createDraft, type Draft, finishDraft, Immer, produce, produceWithPatches } from 'refracto/immer'`,
      `export const { produce: own, produceWithPatches: ownWithPatches } = new Immer()`,
      `export const reducers = [produce((d: { n: 1 }) => d), produceWithPatches((d: { n: 1 }) => d)] as const`,
      `export const draft = createDraft({ list: [{ n: 1 }] })`,
      `export const finish = <T,>(d: Draft<T>) => finishDraft(d)`,
      `export const patched = <T,>(state: T) => produceWithPatches(state, () => {})`,
    ])
    expect([...errors.values()]).toEqual([])
    expect(declarations).not.toContain('internal')
  })
})
