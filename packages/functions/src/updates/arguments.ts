// In other libraries these functions take the source first. Here that would give an update where a value is expected.

/** `example` is the call, less the source. */
export function refuseSource(name: string, example: string): never {
  const call = `${name}(${example})`
  throw new TypeError(
    `${name} takes no source, and returns an update: write ${call}(source), or optic.modify(source, ${call}).`,
  )
}
