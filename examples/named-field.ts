// Setting a field that is named at run time, as in `--set editor.fontSize=14`. The compiler cannot check such a
// path, and a misspelt name would quietly add a field, so `check` looks at the data first.

import { check, optic, path } from 'refracto'

export function setByName<Settings>(settings: Settings, name: string, value: unknown): Settings {
  const field = path(optic<Settings>(), name)
  check(field, settings)
  return field.set(settings, value)
}
