// Compiles bundles in place, as React Native compiles an application's dependencies.

import { writeFileSync } from 'node:fs'
import process from 'node:process'
import { transformFileSync } from '@babel/core'

// The command-line Hermes is older than an application's, so it needs the preset's widest profile.
const options = { enableBabelRuntime: false, unstable_transformProfile: 'default' }
for (const file of process.argv.slice(2)) {
  const { code } = transformFileSync(file, {
    presets: [['@react-native/babel-preset', options]],
    compact: false,
  })
  writeFileSync(file, code)
}
