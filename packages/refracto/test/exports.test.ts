import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5'
import { expect, test } from 'vitest'
import workspace from '../../../package.json' with { type: 'json' }
import manifest from '../package.json' with { type: 'json' }

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const declarationsOf = (path) => here(`../${manifest.exports[path].import.replace(/js$/, 'd.ts')}`)

const paths = Object.keys(manifest.exports).filter((path) => path !== './package.json')
const program = ts.createProgram(paths.map(declarationsOf), { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()
const exportsOf = (path) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(path))))
const namesOf = (path) =>
  exportsOf(path)
    .map(({ name }) => name)
    .toSorted()

test('what was released stays exported', () => {
  const entries = ['.', './state', './patch', './draft', './store', './engine', './conformance']
  expect(entries.map((path) => `${path}: ${namesOf(path).join(' ')}`).join('\n')).toMatchInlineSnapshot(`
    ".: Applicative Apply At Custom Defined Each ElementOf Entries Entry ErrorCode ExplainOptions Field Fold Getter Iso KeyedContainer Kind Lens Located Optic OpticError OpticFunction Optional OptionalField OptionalGetter OrElse Picked Prism Setter Some Sublist Trait Traversal TypeLambda Update ValueAt Variant VariantOf When WrongKind add append asMap batch branch check choose combine copyWith deep descendants entries explain filter findNode findOrElse firstOf insertAt inverse json keys locate matching member merge mergeDeep modifyAsync modifyWithPath move multiply nodes omit optic partsOf path prepend required rewrite select slice split subtract toggle transform traverse tryModify withDefault withPath
    ./state: Action Outcome Replaces Tells Uses Writes read run tell update write zoom
    ./patch: PatchOperation applyPatch diff pointer
    ./draft: Draft Immutable Mutable castDraft current draft isDraft original produce
    ./store: FocusedStore Store collector focus
    ./engine: AnyOptic BatchProgram Chain Edit Engine GuardStep MISS Mapper Operation PartStep PartsStep PlannedWrite Program Run Sort Step Template TemplateEngine TemplateStep TraverseProgram Visitor Write defineEngine defineTemplateEngine keepsFields sortOf withChanges
    ./conformance: CheckOptions LawOptions checkEngine checkLaws"
  `)
})

test('every engine exports the same names', () => {
  for (const path of paths.filter((each) => manifest.exports[each].import.includes('/engines/'))) {
    expect(namesOf(path)).toEqual(
      [...namesOf('.'), ...(path === './jit' ? ['generatedCode'] : [])].toSorted(),
    )
  }
})

test('every export has a doc comment, and is in the reference', () => {
  const reference = readFileSync(here('../../../docs/api.md'), 'utf8')
  const symbols = paths.flatMap(exportsOf)
  const isDocumented = (symbol) =>
    checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length > 0
  expect(symbols.filter((symbol) => !isDocumented(symbol)).map(({ name }) => name)).toEqual([])
  expect(
    symbols.map(({ name }) => name).filter((name) => !new RegExp(`\`\\[?${name}\\b`).test(reference)),
  ).toEqual([])
})

test('a git URL gives the same paths and version as the tarball', () => {
  const listed = ({ version, exports, main, types, typesVersions }) =>
    JSON.stringify([version, exports, main, types, typesVersions])
  expect(listed(workspace)).toBe(listed(manifest).replaceAll('./dist', './packages/refracto/dist'))
})

test.each(['state', 'patch', 'store'])(
  'the %s add-on uses only the public API and refracto/engine',
  (addOn) => {
    const folder = here(`../../${addOn}/src`)
    const sources = readdirSync(folder, { recursive: true })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
    const imported = [...sources.join('').matchAll(/\{([^}]*)\} from '@refracto/g)].flatMap(([, names]) =>
      names.match(/\w+(?=,|\s*$)/g),
    )
    expect([...namesOf('.'), ...namesOf('./engine')]).toEqual(
      expect.arrayContaining([imported[0], ...imported]),
    )
  },
)
