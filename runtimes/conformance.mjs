// Checks the engines named in the arguments, in whatever runtime runs this file.

import process from 'node:process'
import { checkAll } from './checks.mjs'

const engines = await Promise.all(process.argv.slice(2).map(async (path) => [path, await import(path)]))
checkAll(Object.fromEntries(engines), console.log)
