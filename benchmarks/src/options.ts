import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { messageOf, UsageError } from '@refracto/tooling/usage'
import { applications } from './application/applications.js'
import { applicationsForData, canWrite } from './application/own-application.js'
import { allContenders as contenders, authors, scenarios } from './catalogue.js'
import { SPECIALISTS } from './contenders.js'
import { isDefaultAuthor, isDefaultScenario, OMITTED_GROUPS } from './default-run.js'
import { browserNames, runtimeNames, runtimesNamed } from './hosts/runtimes.js'
import { agrees, scenarioForData } from './own-data.js'
import type { Plan } from './plan.js'
import type { Sections } from './report/text.js'

const everyScenario = [...scenarios, ...applications]
const everyContender = [...new Set([...contenders, ...authors].map(({ name }) => name))].map((name) => ({
  name,
}))

const USAGE = `Usage: npm run bench -- [flags]

  --data FILE        Time an application's reducers on your own JSON.
  --path PATH        With --data, time one write, such as "users*.address.city", and say which engine to pick.
  --scenario NAMES   Only these scenarios, separated by commas.
  --group NAMES      Only these groups: application, real, crowd. Only by name or with --full:
                     ${OMITTED_GROUPS.join(', ')}.
  --contender NAMES  Only these contenders. handwritten always runs.
  --full             Run everything, and time each cell far longer, for figures worth quoting.
  --runtime NAMES    Run the cells on node, the one that is running; on ${runtimeNames.join(' or ')}, installed on first use;
                     on hermes, as React Native does; or in your ${browserNames.join(' or ')}. Those after the first
                     run only the hot application. The default is node, and hermes too if it is installed.
  --emit FOLDER      Write the application's modules there, to read or to profile, and time nothing.
  --cells            Also print every cell.
  --targets          Also print how the run meets the project's own targets.
  --types            Count the compiler's work on 200 paths into GitHub's API types, and time nothing.
  --compare FILE     Also print the change since a saved run.
  --from FILE        Report on a saved run, and measure nothing.
  --out FOLDER       Where the JSON, the HTML report and the chart go; benchmarks/results by default.
  --help             Show this, with the scenarios and the contenders.`

export const HELP = `${USAGE}

Scenarios:
${[...applications, ...scenarios].map(({ name, title }) => `  ${name.padEnd(18)} ${title}`).join('\n')}

Contenders:
  ${contenders.map(({ name }) => name).join(', ')}

In the application, a library's name stands for all of its forms, and these for one:
  ${authors.flatMap(({ name, family }) => (name === family ? [] : [name])).join(', ')}`

const [TEXT, LIST, SWITCH] = [
  { type: 'string' },
  { type: 'string', multiple: true },
  { type: 'boolean', default: false },
] as const

const FLAGS = {
  data: TEXT,
  path: TEXT,
  scenario: LIST,
  group: LIST,
  contender: LIST,
  full: SWITCH,
  runtime: LIST,
  emit: TEXT,
  cells: SWITCH,
  targets: SWITCH,
  types: SWITCH,
  compare: TEXT,
  from: TEXT,
  out: TEXT,
  help: SWITCH,
}

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']

export interface Options {
  readonly help: boolean
  readonly types: boolean
  readonly from: string | undefined
  readonly compare: string | undefined
  readonly emit: string | undefined
  readonly out: string
  readonly sections: Sections
  /** It may read a file, so it is made only when it is needed. */
  readonly plan: (onNote: (line: string) => void) => Promise<Plan>
}

/** npm runs a script at the root, wherever it was typed. */
export const callersFolder: string = resolve(process.env.INIT_CWD ?? '.')

const fromCaller = (path: string | undefined): string | undefined => path && resolve(callersFolder, path)

function unknown(what: string, name: string, items: readonly { name: string }[]): never {
  const valid = items.map((item) => item.name).join(', ')
  throw new UsageError(`Unknown ${what} ${JSON.stringify(name)}. Choose from: ${valid}.`)
}

const namesIn = (lists?: string[]): string[] | undefined =>
  lists?.flatMap((list) => list.split(',')).map((name) => name.trim())

function choose<Item extends { name: string }>(what: string, all: readonly Item[], lists?: string[]): Item[] {
  const wanted = namesIn(lists)
  for (const name of wanted ?? []) if (!all.some((item) => item.name === name)) unknown(what, name, all)
  return all.filter(({ name }) => !wanted || wanted.includes(name))
}

function chosenPlan(flags: Flags): Plan {
  const { full } = flags
  const isDefault = !full && !flags.scenario && !flags.group
  const chosen = choose('scenario', everyScenario, flags.scenario)
    .filter(isIn(flags.group))
    .filter((each) => !isDefault || isDefaultScenario(each))
  const lists = flags.contender && ['handwritten', ...flags.contender]
  const names = choose('contender', everyContender, lists).map(({ name }) => name)
  const runtimes = runtimesNamed(namesIn(flags.runtime))
  if (!chosen.length) throw new UsageError('None of those scenarios is in those groups.')
  const chosenAuthors = authors.filter(({ name, family }) => names.includes(name) || names.includes(family))
  return {
    scenarios: scenarios.filter((each) => chosen.includes(each)),
    applications: applications.filter((each) => chosen.includes(each)),
    contenders: contenders.filter(
      ({ name }) => names.includes(name) || chosenAuthors.some(({ family }) => family === name),
    ),
    authors: isDefault && !flags.contender ? chosenAuthors.filter(isDefaultAuthor) : chosenAuthors,
    runtimes,
    full,
  }
}

async function planOf(flags: Flags, onNote: (line: string) => void): Promise<Plan> {
  const plan = chosenPlan(flags)
  if (!flags.data) return plan
  async function those<Each extends { name: string }>(
    all: readonly Each[],
    can: (each: Each) => Promise<boolean>,
  ): Promise<Each[]> {
    const verdicts = await Promise.all(all.map(can))
    const leftOut = all.filter((_, index) => !verdicts[index]).map(({ name }) => name)
    if (leftOut.length) onNote(`Left out, since they cannot make this write: ${leftOut.join(', ')}.`)
    return all.filter((_, index) => verdicts[index])
  }
  const file = resolve(callersFolder, flags.data)
  if (flags.path === undefined) {
    const own = applicationsForData(file, onNote)
    const able = await those(plan.authors, (author) => canWrite(author, own[0]))
    return { ...plan, scenarios: [], applications: own, authors: able }
  }
  const own = scenarioForData(file, flags.path, onNote)
  const able = await those(
    plan.contenders.filter((each) => !SPECIALISTS.includes(each)),
    (contender) => agrees(contender, own),
  )
  return { ...plan, scenarios: [own], applications: [], contenders: able }
}

function isIn(lists: string[] | undefined): (scenario: { group: string }) => boolean {
  const groups = [...new Set(everyScenario.map(({ group }) => group))].map((name) => ({ name }))
  const chosen = choose('group', groups, lists)
  return ({ group }) => chosen.some(({ name }) => name === group)
}

function readFlags(args: string[]): Flags {
  try {
    return parseArgs({ args, options: FLAGS }).values
  } catch (error) {
    throw new UsageError(`${messageOf(error)}\n\n${USAGE}`)
  }
}

export function parseOptions(args: string[]): Options {
  const flags = readFlags(args)
  if (!flags.data && (flags.data === '' || flags.path !== undefined)) {
    throw new UsageError(
      '--data needs a file, and --path goes with it: --data users.json --path "users*.name"',
    )
  }
  if (flags.emit === '' || (flags.emit && flags.from))
    throw new UsageError('--emit needs a folder, and no --from.')
  if (flags.data && (flags.scenario || flags.group || flags.from)) {
    throw new UsageError('--data is a scenario of its own: leave out --scenario, --group and --from.')
  }
  return {
    help: flags.help,
    types: flags.types,
    from: fromCaller(flags.from),
    compare: fromCaller(flags.compare),
    emit: fromCaller(flags.emit),
    out: fromCaller(flags.out) ?? fileURLToPath(new URL('../results', import.meta.url)),
    sections: { cells: flags.cells, targets: flags.targets },
    plan: (onNote) => planOf(flags, onNote),
  }
}
