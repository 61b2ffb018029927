// Bundles a project's file with Metro, set up as React Native's template has it, for a release build.

import { createRequire } from 'node:module'
import { join } from 'node:path'
import process from 'node:process'
import { getDefaultConfig, mergeConfig } from '@react-native/metro-config'
import Metro from 'metro'

const [project, entry, out] = process.argv.slice(2)
const shared = join(import.meta.dirname, 'node_modules')
const own = createRequire(join(project, 'metro.config.js'))('./metro.config.js')
const config = mergeConfig(getDefaultConfig(project), own, {
  watchFolders: [project, shared],
  resolver: { nodeModulesPaths: [shared], useWatchman: false },
  // The program runs on Hermes's command line, which has none of React Native itself.
  serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
  cacheStores: [],
  maxWorkers: 1,
  reporter: { update() {} },
})
await Metro.runBuild(config, { entry, out, platform: 'android', dev: false, minify: true })
