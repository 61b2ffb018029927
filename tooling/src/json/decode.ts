const PACKED: readonly (readonly [name: string, signature: readonly number[]])[] = [
  ['gzip', [0x1f, 0x8b]],
  ['zip', [0x50, 0x4b, 0x03, 0x04]],
]

function decoded(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream })
  } catch {
    return undefined
  }
}

function whyNotText(bytes: Uint8Array, encoding: string): string {
  const [packer] = PACKED.find(([, start]) => start.every((byte, index) => bytes[index] === byte)) ?? []
  if (packer) return `it is packed with ${packer}. Unpack it first.`
  const lineAfter = (text: string): number => text.split(/\r\n?|\n/).length
  // A stream may end inside a character.
  const start = decoded(bytes, encoding, true)
  if (start !== undefined && !start.includes('\0'))
    return `it is cut short, in the middle of a character on line ${lineAfter(start)}.`
  const [good = ''] = new TextDecoder(encoding).decode(bytes).split(/[\uFFFD\0]/, 1)
  return `it is not text in UTF-8 or UTF-16, from line ${lineAfter(good)} on. Save it as UTF-8.`
}

/** Editors and shells on Windows add a byte-order mark, or save as UTF-16. JSON starts with ASCII, which tells. */
export function decode(bytes: Uint8Array): string {
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8'
  const text = decoded(bytes, encoding)
  // UTF-32 passes for UTF-16 with nulls in it.
  if (text === undefined || text.includes('\0')) throw new Error(whyNotText(bytes, encoding))
  return text
}
