import { type ChildProcess, spawn } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { UsageError } from '../usage.js'

/** How to find a browser, and to open one page in it with an empty profile and no traffic of its own. */
interface Browser {
  readonly title: string
  readonly commands: readonly string[]
  readonly flags: (profile: string) => string[]
}

const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.normandy.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'privacy.reduceTimerPrecision': false,
}

export const BROWSERS = {
  chromium: {
    title: 'Chromium',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    flags: (profile) => [
      `--user-data-dir=${profile}`,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-first-run',
      ...['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
        (part) => `--disable-${part}`,
      ),
      // It does not start as root otherwise.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    title: 'Firefox',
    commands: ['firefox', 'firefox-esr'],
    flags(profile) {
      const lines = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${value});`,
      )
      writeFileSync(join(profile, 'user.js'), lines.join('\n'))
      return ['--no-remote', '--profile', profile]
    },
  },
} satisfies Record<string, Browser>

export type BrowserName = keyof typeof BROWSERS

/** The browser on the PATH, or the one that a variable such as CHROMIUM names. */
export function findBrowser(name: BrowserName): string {
  const { title, commands } = BROWSERS[name]
  const variable = name.toUpperCase()
  const given = process.env[variable]
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = given ? [given] : folders.flatMap((folder) => commands.map((each) => join(folder, each)))
  const found = candidates.find(existsSync)
  if (!found) throw new UsageError(`Cannot find ${title}. Install it, or set ${variable} to its path.`)
  return found
}

export function launch(name: BrowserName, executable: string, profile: string, url: string): ChildProcess {
  mkdirSync(profile)
  return spawn(executable, ['--headless', ...BROWSERS[name].flags(profile), url], { stdio: 'ignore' })
}
