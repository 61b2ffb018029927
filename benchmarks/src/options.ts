import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { contenders, scenarios } from './catalogue.js'
import { browserNames, hostNamed, runtimeNames } from './hosts/runtimes.js'
import { agrees, scenarioForData } from './own-data.js'
import type { Sections } from './report/text.js'
import type { Plan } from './runner.js'
import { messageOf, UsageError } from './usage.js'

const USAGE = `Usage: npm run bench -- [flags]

  --data FILE        Time a write to your own JSON, and say which engine to pick. It needs --path.
  --path PATH        Where to write, such as "users*.address.city".
  --scenario NAMES   Only these scenarios, separated by commas.
  --group NAMES      Only these groups: real, write, crowd, read, inline, ready-made.
  --contender NAMES  Only these contenders. handwritten always runs.
  --full             Time each cell ten times as long, for figures worth quoting.
  --runtime NAME     Run the cells on ${runtimeNames.join(' or ')}, installed on first use, or in your ${browserNames.join(' or ')}.
  --cells            Also print every cell.
  --targets          Also print how the run meets the project's own targets.
  --types            Count the compiler's work on 200 paths into GitHub's API types, and time nothing.
  --compare FILE     Also print the change since a saved run.
  --from FILE        Report on a saved run, and measure nothing.
  --out FOLDER       Where the JSON, the HTML report and the chart go; benchmarks/results by default.
  --help             Show this, with the scenarios and the contenders.`

export const HELP = `${USAGE}

Scenarios:
${scenarios.map(({ name, title }) => `  ${name.padEnd(18)} ${title}`).join('\n')}

Contenders:
  ${contenders.map(({ name }) => name).join(', ')}`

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
  runtime: TEXT,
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

function choose<Item extends { name: string }>(what: string, all: readonly Item[], lists?: string[]): Item[] {
  const wanted = lists?.flatMap((list) => list.split(',')).map((name) => name.trim())
  for (const name of wanted ?? []) if (!all.some((item) => item.name === name)) unknown(what, name, all)
  return all.filter(({ name }) => !wanted || wanted.includes(name))
}

async function planOf(flags: Flags, onNote: (line: string) => void): Promise<Plan> {
  const { data, path, full } = flags
  const plan = {
    scenarios: choose('scenario', scenarios, flags.scenario).filter(isIn(flags.group)),
    contenders: choose('contender', contenders, flags.contender && ['handwritten', ...flags.contender]),
    openHost: hostNamed(flags.runtime),
    full,
  }
  if (!plan.scenarios.length) throw new UsageError('None of those scenarios is in those groups.')
  if (!data || path === undefined) return plan
  const own = scenarioForData(resolve(callersFolder, data), path)
  const verdicts = await Promise.all(plan.contenders.map((contender) => agrees(contender, own)))
  const leftOut = plan.contenders.filter((_, index) => !verdicts[index]).map(({ name }) => name)
  if (leftOut.length) onNote(`Left out, since they cannot make this write: ${leftOut.join(', ')}.`)
  return { ...plan, scenarios: [own], contenders: plan.contenders.filter((_, index) => verdicts[index]) }
}

function isIn(lists: string[] | undefined): (scenario: { group: string }) => boolean {
  const groups = [...new Set(scenarios.map(({ group }) => group))].map((name) => ({ name }))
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
  if (!flags.data !== (flags.path === undefined)) {
    throw new UsageError('--data and --path go together: --data users.json --path "users*.name"')
  }
  if (flags.data && (flags.scenario || flags.group || flags.from)) {
    throw new UsageError('--data is a scenario of its own: leave out --scenario, --group and --from.')
  }
  return {
    help: flags.help,
    types: flags.types,
    from: fromCaller(flags.from),
    compare: fromCaller(flags.compare),
    out: fromCaller(flags.out) ?? fileURLToPath(new URL('../results', import.meta.url)),
    sections: { cells: flags.cells, targets: flags.targets },
    plan: (onNote) => planOf(flags, onNote),
  }
}
