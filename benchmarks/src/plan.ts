import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Application } from './application/applications.js'
import type { Author } from './application/authors.js'
import { type Form, HANDWRITTEN } from './application/forms.js'
import { moduleText, withLibrary } from './application/module.js'
import type { ListedScenario } from './catalogue.js'
import type { Job } from './cell/job.js'
import type { Contender } from './contenders.js'
import { effortFor } from './effort.js'
import { AS_REACT_NATIVE, type Heat } from './hosts/host.js'
import type { Runtime } from './hosts/runtimes.js'
import { inputsOf } from './scenario.js'

export interface Plan {
  readonly scenarios: readonly ListedScenario[]
  readonly contenders: readonly Contender[]
  readonly applications: readonly Application[]
  readonly authors: readonly Author[]
  /** The first runs everything. The others stand beside it, with the hot application only. */
  readonly runtimes: readonly [Runtime, ...Runtime[]]
  readonly full: boolean
}

export function scenarioHeats({ scenarios, contenders, full }: Plan): Heat[] {
  return scenarios.flatMap((scenario) => {
    const { name, group, origin, operations } = scenario
    const jobs = contenders
      .filter(({ library }) => operations[library])
      .map((contender): Job => ({ origin, text: scenario.text(), contender }))
    const heat = { scenario: name, cold: group === 'first use', jobs, effort: effortFor(group, full) }
    const inputs = inputsOf(scenario)
    // Starting processes is most of a quick run, so there each one times both inputs.
    return full ? inputs.map((input) => ({ ...heat, inputs: [input] })) : [{ ...heat, inputs }]
  })
}

/** Also writes the modules that the jobs load into `folder`. */
export function applicationHeats(
  { applications, authors, full }: Plan,
  folder: string,
  isReactNative: boolean,
): Heat[] {
  const written = new Set<string>()
  function fileOf({ document, kinds }: Application, author: string, form: Form): string {
    const file = `${document}.${author}.mjs`
    if (!written.has(file))
      writeFileSync(
        join(folder, file),
        withLibrary(moduleText(form, kinds()), isReactNative ? AS_REACT_NATIVE : {}),
      )
    written.add(file)
    return file
  }
  return applications.map((application) => {
    const { name, cold, group } = application
    const handwritten = fileOf(application, 'handwritten', HANDWRITTEN)
    const jobs = authors.map(({ form, ...contender }): Job => ({
      origin: { reducers: fileOf(application, contender.name, form), handwritten },
      text: application.text(),
      contender,
    }))
    return { scenario: name, cold, inputs: ['chained'], jobs, effort: effortFor(group, full) }
  })
}
