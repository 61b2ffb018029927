// Compiles a bundle in place, as React Native compiles an application's dependencies.

import { writeFileSync } from 'node:fs'
import process from 'node:process'
import { transformFileSync } from '@babel/core'

const [, , file] = process.argv
// The command-line Hermes is older than an application's, so it needs the preset's widest profile.
const options = { enableBabelRuntime: false, unstable_transformProfile: 'default' }
const { code } = transformFileSync(file, {
  presets: [['@react-native/babel-preset', options]],
  compact: false,
})
writeFileSync(file, code)
