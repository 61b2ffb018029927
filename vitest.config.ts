import { defaultExclude, defineConfig } from 'vitest/config'

// Tests read what the programs that they start print, and those inherit this.
delete process.env.FORCE_COLOR

export default defineConfig({
  // Private packages are tested from source. `refracto` itself resolves to the build, which has its own copy of
  // core, so one test never imports both.
  test: {
    exclude: [...defaultExclude, '.stryker-tmp'],
    // The documented limits hold within this heap.
    execArgv: ['--max-old-space-size=512', '--expose-gc'],
    server: { deps: { external: [/packages\/(unplugin-)?refracto\/dist/] } },
    // Vitest would leave a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // No test may depend on the machine's speed.
    testTimeout: 0,
    hookTimeout: 0,
  },
})
