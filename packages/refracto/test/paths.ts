// One table of paths, for the parser that runs and for the one in the types.

export const sourceType = `{
  player: { name: string; ammo: number; stats: { level: number }; title?: string };
  enemies: { health: number; target: { name: string } | null }[];
  pair: [number, string];
  digits: readonly number[] | null;
  scores: Record<string, number>;
  owners: Map<string, string>;
  shapes: ({ kind: 'circle'; radius: number } | { kind: 7; side: number } | { kind: true; on: string })[];
  'a.b': number; "it's": number; 'back\\\\slash': number; '': number; 0: number;
  $: number; as: number; größe: number; 名前: string
}`.replaceAll('\n', '')

export const source = {
  player: { name: 'Ada', ammo: 3, stats: { level: 9 } },
  enemies: [
    { health: 1, target: { name: 'Ada' } },
    { health: 2, target: null },
  ],
  pair: [1, 'one'],
  digits: [0, 1, 2, 3, 4, 5, 6, 7],
  scores: { a: 1, 'b"c': 2 },
  owners: new Map([['k', 'v']]),
  shapes: [
    { kind: 'circle', radius: 1 },
    { kind: 7, side: 2 },
    { kind: true, on: 'yes' },
  ],
  'a.b': 1,
  "it's": 2,
  'back\\slash': 3,
  '': 4,
  0: 5,
  $: 6,
  as: 7,
  größe: 8,
  名前: 'Ada',
}

export const fitting: [text: string, kind: string, focusType: string, foci: unknown[]][] = [
  ['', 'iso', 'Source', [source]],
  ['player.name', 'lens', 'string', ['Ada']],
  [' .player.stats.level\n', 'lens', 'number', [9]],
  ['player.title', 'lens', 'string | undefined', [undefined]],
  ['player.title?', 'optional', 'string', []],
  [".'a.b'", 'lens', 'number', [1]],
  ["'it\\'s'", 'lens', 'number', [2]],
  ['"back\\\\slash"', 'lens', 'number', [3]],
  [".''", 'lens', 'number', [4]],
  ["'0'", 'lens', 'number', [5]],
  ['.$', 'lens', 'number', [6]],
  ['as', 'lens', 'number', [7]],
  ['größe', 'lens', 'number', [8]],
  ['名前', 'lens', 'string', ['Ada']],
  ['scores.a', 'lens', 'number', [1]],
  ["scores['a']", 'optional', 'number', [1]],
  ['scores.[ "b\\"c" ]', 'optional', 'number', [2]],
  ["owners['k']", 'optional', 'string', ['v']],
  ['pair[0]', 'optional', 'number', [1]],
  ['pair.1', 'optional', 'string', ['one']],
  ['enemies.0.health', 'optional', 'number', [1]],
  ['enemies[health=2].target', 'optional', '{ name: string } | null', [null]],
  ["enemies.[ 'health' = 3 ].health", 'optional', 'number', []],
  ["shapes[kind='circle'].radius", 'optional', 'number', [1]],
  ['shapes[kind=true].on', 'optional', 'string', ['yes']],
  ['pair[-1]', 'optional', 'string', ['one']],
  ['enemies[5].health', 'optional', 'number', []],
  ['enemies*.health', 'traversal', 'number', [1, 2]],
  ['enemies.*.health', 'traversal', 'number', [1, 2]],
  ['enemies[ * ].target?.name', 'traversal', 'string', ['Ada']],
  ['owners*', 'traversal', 'string', ['v']],
  ['digits?.[3]', 'optional', 'number', [3]],
  ['digits?[0, 2, 4..6]', 'traversal', 'number', [0, 2, 4, 5, 6]],
  ['digits?[ 5 , 1 .. 2 , 2, -1 ]', 'traversal', 'number', [1, 2, 5, 7]],
  ['digits?[6..-1, -99..-8]', 'traversal', 'number', [0, 6, 7]],
  ['digits?[7..99999999999999999999]', 'traversal', 'number', [7]],
  ["shapes*.as(kind='circle').radius", 'traversal', 'number', [1]],
  ['shapes*.as( kind = 7 ).side', 'traversal', 'number', [2]],
  ["shapes[2].as('kind'=true).on", 'optional', 'string', ['yes']],
  ['player.(name, stats.level)', 'lens', '[string, number]', [['Ada', 9]]],
  ['( as , player . ( ammo ) ) ', 'lens', '[number, [number]]', [[7, [3]]]],
  ['enemies*.(health)', 'traversal', '[number]', [[1], [2]]],
]

/** Well formed, but not for this source: only the compiler can tell. */
export const unfitting: [text: string, ...errorMentions: string[]][] = [
  ['player.amo', '.amo is no field', 'ammo', 'stats'],
  ['shapes*.radius', '.radius is no field', 'kind'],
  ['player.ammo*', '* needs an object, but may meet a number'],
  ['player.name.length', '.length needs an object, but may meet a string'],
  ['enemies*.target.name', '.name may meet null or undefined: put ? before it'],
  ['digits[0]', '[0] may meet null or undefined'],
  ["enemies['0']", "['0'] is the wrong key"],
  ['scores[0..1]', 'needs an array'],
  ["shapes*.as(kind='oval')", 'names no variant', 'circle'],
  ['enemies[helth=1]', '[helth=1] names no field', 'health'],
  ["enemies[health='1']", 'has the wrong value', 'number'],
  ['player[ammo=1]', 'needs an array'],
  ['player.(name, amo)', '.amo is no field'],
  ['(as, pair[0])', 'a group takes only lenses'],
]

/** The text up to the caret, and from it on. */
export const malformed: [before: string, after: string, expected: string][] = [
  ['player.', '', 'a field name'],
  ['player.', '.name', 'a field name'],
  ['player', ' .name', '".", "[", "*", "?" or the end'],
  ['player', '-name', '".", "[", "*", "?" or the end'],
  ['enemies*', 'health', '".", "[", "*", "?" or the end'],
  ['pair.', '-1', 'a field name'],
  ['pair.0', '1', '".", "[", "*", "?" or the end'],
  ['headers.content', '-type.x', "write .'content-type'"],
  ['enemies[health=', ']', 'a quoted string, an integer, true or false'],
  ['enemies[health=1', '.5]', '"]"'],
  ['pair[', ']', 'an index'],
  ['pair[0', '', '",", ".." or "]"'],
  ['pair[0', '1]', '",", ".." or "]"'],
  ['pair[1', '.5]', '",", ".." or "]"'],
  ['pair[0,', ']', 'an index'],
  ['pair[0..', ']', 'the last index'],
  ['pair[10..', '9]', 'an index from 10 up'],
  ['pair[-1..', '-2]', 'an index from -1 up'],
  ['scores[', 'a]', 'a quoted key'],
  ["scores['a]", '', "a closing '"],
  ["scores['a\\", "n']", 'a quote or a backslash'],
  ['shapes*.as(kind', ')', '"="'],
  ['shapes*.as(kind=', 'circle)', 'a quoted string, an integer, true or false'],
  ['player.<', 'name>', '"$"'],
  ['player.(', ')', 'a field name'],
  ['player.(name ', 'ammo)', '"," or ")"'],
  ['player.(stats)', '.level', 'the end, after a group'],
]
