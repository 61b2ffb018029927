import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { contenders, scenarios } from './catalogue.js'
import { UsageError } from './results.js'
import type { Plan } from './runner.js'

const RUNTIMES = new Map([
  ['node24', 'node'],
  ['bun', 'bun'],
])

export const HELP = `Usage: npm run bench -- [flags]

  --scenario NAMES   Only these scenarios, separated by commas.
  --contender NAMES  Only these contenders. handwritten always runs.
  --full             Time each cell eight times as long, for figures worth quoting.
  --runtime NAME     Run the cells on ${[...RUNTIMES.keys()].join(' or ')}, installed on first use, and not on this Node.
  --compare FILE     Also show the change since a saved run.
  --from FILE        Report on a saved run, and measure nothing.
  --out FOLDER       Where the JSON, the HTML report and the chart go. The default is benchmarks/results.
  --help             Show this.

Scenarios:
${scenarios.map(({ name, title }) => `  ${name.padEnd(18)} ${title}`).join('\n')}

Contenders:
  ${contenders.map(({ name }) => name).join(', ')}`

export interface Options {
  readonly help: boolean
  readonly from: string | undefined
  readonly compare: string | undefined
  readonly out: string
  /** It may have to install a runtime, so it is made only when it is needed. */
  readonly plan: () => Plan
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

function unknown(what: string, name: string, valid: readonly string[]): never {
  throw new UsageError(`Unknown ${what} ${JSON.stringify(name)}. Choose from: ${valid.join(', ')}.`)
}

function choose<Item extends { name: string }>(
  what: string,
  all: readonly Item[],
  given: string[] | undefined,
  always = '',
): Item[] {
  const valid = all.map(({ name }) => name)
  const wanted = given?.flatMap((list) => list.split(',')).map((name) => name.trim()) ?? valid
  for (const name of wanted) if (!valid.includes(name)) unknown(what, name, valid)
  return all.filter(({ name }) => name === always || wanted.includes(name))
}

function locateRuntime(name: string | undefined): string {
  if (name === undefined) return process.execPath
  const executable = here(
    `../../runtimes/node_modules/.bin/${RUNTIMES.get(name) ?? unknown('runtime', name, [...RUNTIMES.keys()])}`,
  )
  if (!existsSync(executable)) execSync('npm ci', { cwd: here('../../runtimes'), stdio: 'inherit' })
  return executable
}

export function parseOptions(args: string[]): Options {
  const [text, list, flag] = [
    { type: 'string' },
    { type: 'string', multiple: true },
    { type: 'boolean', default: false },
  ] as const
  const options = {
    scenario: list,
    contender: list,
    full: flag,
    runtime: text,
    compare: text,
    from: text,
    out: text,
    help: flag,
  }
  const read = (): ReturnType<typeof parseArgs<{ options: typeof options }>> => {
    try {
      return parseArgs({ args, options })
    } catch (error) {
      throw new UsageError(`${error instanceof Error ? error.message : String(error)}\n\n${HELP}`)
    }
  }
  const { values } = read()
  // npm runs a script at the root, wherever it was typed.
  const fromCaller = (path: string | undefined): string | undefined =>
    path && resolve(process.env.INIT_CWD ?? '.', path)
  return {
    help: values.help,
    from: fromCaller(values.from),
    compare: fromCaller(values.compare),
    out: fromCaller(values.out) ?? here('../results'),
    plan: () => ({
      scenarios: choose('scenario', scenarios, values.scenario),
      contenders: choose('contender', contenders, values.contender, 'handwritten'),
      runtime: locateRuntime(values.runtime),
      full: values.full,
    }),
  }
}
