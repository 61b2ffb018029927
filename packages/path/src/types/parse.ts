// ../parse.ts again, for the compiler. A rule gives `[what it read, the rest of the text]`, or a PathError.

/** The type that a compile error names for a bad path: what is wrong, and what could stand there instead. */
export interface PathError<Problem extends string, Alternatives = never> {
  readonly 'bad path': Problem
  readonly 'try instead': Alternatives
}

export type Segment =
  | ['prop', name: string]
  | ['at', key: string, text: string]
  | ['integer', digits: string, text: string]
  | ['each']
  | ['defined']
  | ['indices']
  | ['variant', key: string, tag: string | number | boolean]
  | ['match', key: string, value: string | number | boolean]
  | ['match-hole', key: string]
  | ['key-hole']
  | ['optic-hole']
  | ['group', members: Segment[][]]

/** The segments of a path, or a PathError. */
export type Parse<Text extends string> =
  Segments<Dotted<SkipSpace<Text>>, [], false> extends infer Result
    ? Result extends [infer Found, infer Rest extends string]
      ? SkipSpace<Rest> extends ''
        ? Found
        : Leftover<Found, Rest>
      : Result
    : never

/** Where a name runs into a character that names do not have, the user most likely meant one name. */
type Leftover<Found, Rest extends string> = Found extends [
  ...unknown[],
  ['prop', infer Start extends string] | ['integer', infer Start extends string, `.${string}`],
]
  ? UpToStep<Rest, ''> extends infer End extends string
    ? SkipSpace<End> extends ''
      ? Expected<'a step or the end', Rest>
      : Expected<`a step, the end, or a quoted name such as .'${Start}${End}',`, Rest>
    : never
  : Expected<'a step or the end', Rest>

type UpToStep<Text extends string, Found extends string> = Text extends `${infer Next}${infer Rest}`
  ? `.[]*?()'"` extends `${string}${Next}${string}`
    ? Found
    : UpToStep<Rest, `${Found}${Next}`>
  : Found

type Expected<
  What extends string,
  Rest extends string,
> = PathError<`expected ${What} ${Rest extends '' ? 'at the end' : `at: ${Rest}`}`>

type Space = ' ' | '\t' | '\r' | '\n'
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type Quote = "'" | '"'

/** The compiler cannot list the letters of every script, so a name runs up to ASCII punctuation or space. */
type Punctuation = Characters<` \t\r\n!"#%&'()*+,-./:;<=>?@[\\]^\`{|}~`>

type Characters<Text, Found = never> = Text extends `${infer Next}${infer Rest}`
  ? Characters<Rest, Found | Next>
  : Found

type SkipSpace<Text extends string> = Text extends `${Space}${infer Rest}` ? SkipSpace<Rest> : Text

type SkipInGroup<Text extends string, InGroup> = InGroup extends true ? SkipSpace<Text> : Text

/** The first step may leave out its dot. */
type Dotted<Text extends string> = Text extends '' | `${'.' | '?' | '*' | '['}${string}` ? Text : `.${Text}`

type Segments<Text extends string, Found extends unknown[], InGroup> = Text extends `?${infer Rest}`
  ? Continue<[['defined'], Rest], Found, InGroup>
  : Text extends `.${infer Rest}`
    ? Continue<AfterDot<SkipInGroup<Rest, InGroup>>, Found, InGroup>
    : Text extends `${'*' | '['}${string}`
      ? Continue<AfterDot<Text>, Found, InGroup>
      : [Found, Text]

type Continue<Result, Found extends unknown[], InGroup> = Result extends [
  infer Next,
  infer Rest extends string,
]
  ? Next extends ['group', unknown]
    ? [[...Found, Next], Rest]
    : Segments<SkipInGroup<Rest, InGroup>, [...Found, Next], InGroup>
  : Result

type AfterDot<Text extends string> = Text extends `*${infer Rest}`
  ? [['each'], Rest]
  : Text extends `[${infer Rest}`
    ? Bracket<SkipSpace<Rest>>
    : Text extends `(${infer Rest}`
      ? Group<Rest, []>
      : Text extends `as(${infer Rest}`
        ? Variant<FieldName<SkipSpace<Rest>>>
        : Text extends `<${infer Rest}`
          ? Close<Close<[['optic-hole'], Rest], '$'>, '>'>
          : FieldName<Text> extends [infer Name, infer Rest]
            ? [['prop', Name], Rest]
            : Text extends `${Digit}${string}`
              ? Integer<Text> extends [infer Index extends string, infer Rest]
                ? [['integer', Index, `.${Index}`], Rest]
                : never
              : FieldName<Text>

/** Takes a token that must follow what was read. */
type Close<Result, Token extends string> = Result extends [infer Found, infer Rest extends string]
  ? SkipSpace<Rest> extends `${Token}${infer After}`
    ? [Found, After]
    : Expected<Token, Rest>
  : Result

type FieldName<Text extends string> = Text extends `${Quote}${string}`
  ? Quoted<Text>
  : Name<Text, ''> extends ['' | `${Digit}${string}`, string]
    ? Expected<'a field name', Text>
    : Name<Text, ''>

type Name<Text extends string, Found extends string> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Punctuation
    ? [Found, Text]
    : Name<Rest, `${Found}${Next}`>
  : [Found, '']

type Quoted<Text extends string> = Text extends `${infer Open}${infer Rest}` ? UpTo<Open, Rest, ''> : never

type UpTo<
  End extends string,
  Text extends string,
  Found extends string,
> = Text extends `${infer Next}${infer Rest}`
  ? Next extends End
    ? [Found, Rest]
    : Next extends '\\'
      ? Rest extends `${infer Escaped extends Quote | '\\'}${infer After}`
        ? UpTo<End, After, `${Found}${Escaped}`>
        : Expected<'a quote or a backslash', Rest>
      : UpTo<End, Rest, `${Found}${Next}`>
  : Expected<`a closing ${End}`, ''>

/** An integer, as text. */
type Integer<Text extends string> = Text extends `0${infer Rest}`
  ? ['0', Rest]
  : Text extends `${'' | '-'}${Exclude<Digit, '0'>}${string}`
    ? Text extends `${infer First}${infer Rest}`
      ? Digits<Rest, First>
      : never
    : Expected<'an integer', Text>

type Digits<
  Text extends string,
  Found extends string,
> = Text extends `${infer Next extends Digit}${infer Rest}` ? Digits<Rest, `${Found}${Next}`> : [Found, Text]

/** Only `number`, unless that is how the number prints. */
export type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : number

/** The number, or only `number` if it would lose digits. From 22 digits on, a number prints with an exponent. */
type Exactly<Text> = number extends ToNumber<Text> ? ToNumber<WithExponent<Text>> : ToNumber<Text>

type WithExponent<Text> = Text extends `-${infer Rest}`
  ? `-${WithExponent<Rest>}`
  : Text extends `${infer First}${infer Rest}`
    ? `${First}${Fraction<Rest>}e+${Length<Rest>}`
    : never

type Fraction<Text extends string> = Text extends `${infer Rest}0`
  ? Fraction<Rest>
  : Text extends ''
    ? ''
    : `.${Text}`

type Length<Text, Count extends 0[] = []> = Text extends `${Digit}${infer Rest}`
  ? Length<Rest, [...Count, 0]>
  : Count['length']

type Bracket<Text extends string> =
  Close<FieldName<Text>, '='> extends [infer Key, infer Rest extends string]
    ? Match<Key, SkipSpace<Rest>>
    : Keys<Text>

type Match<Key, Text extends string> = Text extends `$${infer Rest}`
  ? Close<[['match-hole', Key], Rest], ']'>
  : Tag<Text> extends [infer Value, infer Rest]
    ? Close<[['match', Key, Value], Rest], ']'>
    : Tag<Text>

type Keys<Text extends string> = Text extends `$${infer Rest}`
  ? Close<[['key-hole'], Rest], ']'>
  : Text extends `*${infer Rest}`
    ? Close<[['each'], Rest], ']'>
    : Text extends `${Quote}${string}`
      ? Quoted<Text> extends [infer Key extends string, infer Rest]
        ? Close<[['at', Key, `['${Key}']`], Rest], ']'>
        : Quoted<Text>
      : Close<Integer<Text>, ']'> extends [infer Index extends string, infer Rest]
        ? [['integer', Index, `[${Index}]`], Rest]
        : Indices<Text>

type Indices<Text extends string> =
  IndexOrRange<Integer<SkipSpace<Text>>> extends infer Result
    ? Close<Result, ','> extends [unknown, infer Rest extends string]
      ? Indices<Rest>
      : Close<Result, ']'>
    : never

type IndexOrRange<First> =
  Close<First, '..'> extends [infer From extends string, infer Rest extends string]
    ? Integer<SkipSpace<Rest>> extends [infer To extends string, infer After]
      ? RunsBackwards<From, To> extends true
        ? Expected<`an index from ${From} up`, Rest>
        : [['indices'], After]
      : Integer<SkipSpace<Rest>>
    : First extends [unknown, infer Rest]
      ? [['indices'], Rest]
      : First

type RunsBackwards<From, To> = [From, To] extends [`-${infer Back}`, `-${infer Forth}`]
  ? IsLess<Back, Forth>
  : From extends `-${string}`
    ? false
    : To extends `-${string}`
      ? false
      : IsLess<To, From>

/** The shorter number is the smaller. Between two of one length, the first digit that differs decides. */
type IsLess<Left, Right, Verdict = 'open'> = [Left, Right] extends [
  `${infer L}${infer LeftRest}`,
  `${infer R}${infer RightRest}`,
]
  ? IsLess<
      LeftRest,
      RightRest,
      Verdict extends boolean
        ? Verdict
        : L extends R
          ? 'open'
          : '0123456789' extends `${string}${L}${string}${R}${string}`
            ? true
            : false
    >
  : Right extends ''
    ? [Left, Verdict] extends ['', true]
      ? true
      : false
    : true

type Variant<Key> =
  Close<Key, '='> extends [infer Name, infer Rest extends string]
    ? Tag<SkipSpace<Rest>> extends [infer Value, infer After]
      ? Close<[['variant', Name, Value], After], ')'>
      : Tag<SkipSpace<Rest>>
    : Close<Key, '='>

type Tag<Text extends string> = Text extends `${Quote}${string}`
  ? Quoted<Text>
  : Text extends `true${infer Rest}`
    ? [true, Rest]
    : Text extends `false${infer Rest}`
      ? [false, Rest]
      : Integer<Text> extends [infer Value extends string, infer Rest]
        ? number extends Exactly<Value>
          ? Expected<`a number that keeps its digits, or '${Value}' in quotes, or a bigint for a hole,`, Text>
          : [Exactly<Value>, Rest]
        : Expected<'a quoted string, an integer, true or false', Text>

type Group<Text extends string, Members extends unknown[]> =
  Segments<Dotted<SkipSpace<Text>>, [], true> extends infer Result
    ? Result extends [infer Member, infer Rest extends string]
      ? SkipSpace<Rest> extends `,${infer After}`
        ? Group<After, [...Members, Member]>
        : Close<[['group', [...Members, Member]], Rest], ')'>
      : Result
    : never
