// Compiles one source file as Metro does when it has unplugin-refracto, and prints the findings.

import { writeFileSync } from 'node:fs'
import process from 'node:process'
import { transformFileSync } from '@babel/core'

const [source, output] = process.argv.slice(2)
const findings = []
const { code } = transformFileSync(source, {
  presets: [
    ['@react-native/babel-preset', { enableBabelRuntime: false, unstable_transformProfile: 'default' }],
  ],
  plugins: [['unplugin-refracto/babel', { report: (finding) => findings.push(finding) }]],
})
writeFileSync(output, code)
console.log(JSON.stringify(findings))
