/** Splits off a step: `'.tags[0]'` gives `['tags', '[0]']`. Text that is no step gives `[]`. */
export type NextStep<Text> = Text extends `.${infer Rest}`
  ? Rest extends `${infer Name}.${infer After}`
    ? NameStep<Name, `.${After}`>
    : NameStep<Rest, ''>
  : BracketStep<Text>;

/** Gives the key and the rest for the `Text` before a dot. A bracket in it ends the name sooner. */
type NameStep<Text, After extends string> = Text extends NotAName
  ? Text extends `${infer Name}[${infer Rest}`
    ? NameStep<Name, `[${Rest}${After}`>
    : []
  : [key: Text, rest: After];

/** Gives the key and the rest for `[0]…` or `["key"]…`, and otherwise `[]`. */
type BracketStep<Text> = Text extends
  `["${infer Key}"]${infer After}` | `['${infer Key}']${infer After}`
  ? Key extends NeedsEscapes
    ? []
    : [key: Key, rest: After]
  : Text extends `[${infer Index extends `${number}`}]${infer After}`
    ? [key: Index, rest: After]
    : [];

/** Matches the keys that cannot follow a dot. */
export type NotAName = '' | `${string}${'.' | '[' | ']'}${string}`;

/** Matches the keys that cannot stand between quotes as they are. The types read no escapes. */
type NeedsEscapes = `${string}${'\\' | '"' | "'"}${string}`;

/** Gives a path's first name the dot that every later one has. */
export type AsSteps<P extends string> = P extends `[${string}` ? P : `.${P}`;

/** Gives the path to the key `K` below `Parent`, in a form that further steps can follow. */
export type Join<Parent extends string, K extends string> = K extends NotAName
  ? K extends NeedsEscapes
    ? never
    : `${Parent}["${K}"]`
  : Parent extends ''
    ? K
    : `${Parent}.${K}`;
