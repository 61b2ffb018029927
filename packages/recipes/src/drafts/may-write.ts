// Whether a member of a class may change something, as far as its text shows. In doubt, it may.

const WRITES = [
  // An assignment to a member.
  /(\.\s*#?[\w$]+|[\w$)\]]\[[^\]]*\])\s*([-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])/,
  /(\+\+|--)\s*[\w$]+\s*[.[]|(\.#?[\w$]+|\])\s*(\+\+|--)|\bdelete\b/,
  // A target of destructuring, or of a loop.
  /\.#?[\w$]+[^=;\n]*[\]}]\s*=(?![=>])|\.#?[\w$]+\s+of\b/,
  // A built-in method that changes its object.
  /\.\s*(set|add|append|clear|compile|copyWithin|exec|fill|getOrInsert|pop|push|reverse|shift|sort|splice|test|unshift)\w*\s*\(/,
  // A call of what has no name, or whose text cannot be had.
  /(#[\w$]+|[)\]]|\?\.)\s*\(|\bthis\s*\[/,
  // A callback that is not written there would be shown the source's own elements.
  /\.(every|filter|find\w*|flatMap|forEach|map|reduce\w*|some|toSorted)\s*\((?!\s*(\)|(\([^()]*\)|[\w$]+)\s*=>))/,
]

const QUOTED = /'(\\.|[^'\\\n])*'|"(\\.|[^"\\\n])*"/g

/** A name and its parenthesis, unless that opens onto a template's gap, as in `Point(${x})`. */
const CALL = /(\b(?:this|super)\s*\.\s*|\.\.\.|\.\s*|\bnew\s+)?([\w$]+)\s*\((?!\$\{)/g

const HARMLESS =
  /^(if|for|while|switch|catch|return|typeof|of|in|else|yield|String|Number|Boolean|BigInt|parse(Int|Float)|is(NaN|Finite))$/

/** Only an owner's own names count, since `call` and `apply` could run anything. */
function isBuiltIn(name: string): boolean {
  const prototypes = [String, Number, Array, Map, Set, Date].map(({ prototype }) => prototype as object)
  return [...prototypes, Array, Number, Math, JSON].some((owner) => Object.hasOwn(owner, name))
}

/** Any other function could be given a #private object, and change it. The caller reads the texts of `members`. */
function isKnownCall(
  before: string | undefined,
  name: string,
  members: ReadonlyMap<PropertyKey, unknown>,
): boolean {
  if (!before || before === '...') return HARMLESS.test(name)
  if (before.startsWith('.')) return isBuiltIn(name)
  return before.startsWith('new') || members.has(name)
}

/** `members` are the names of the class's methods and getters. */
export function mayWrite(text: string, members: ReadonlyMap<PropertyKey, unknown>): boolean {
  if (WRITES.some((write) => write.test(text))) return true
  const calls = [...text.replace(QUOTED, '0').matchAll(CALL)]
  return !calls.every(([, before, name = '']) => isKnownCall(before, name, members))
}
