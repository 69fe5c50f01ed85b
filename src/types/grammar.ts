/**
 * Splits `.name…` or `[key]…` into the key and the rest. Text that is no step gives `[]`.
 */
export type NextStep<Text> = Text extends `.${infer Rest}`
  ? Rest extends `${infer Name}.${infer After}`
    ? NameStep<Name, `.${After}`>
    : NameStep<Rest, ''>
  : Text extends `["${infer Key}"]${infer After}` | `['${infer Key}']${infer After}`
    ? [key: Key, rest: After]
    : Text extends `[${infer Key extends number}]${infer After}`
      ? [key: `${Key}`, rest: After]
      : [];

/** A name ends at the first bracket, if that comes before the next dot. */
type NameStep<Text, After extends string> = Text extends `${infer Name}[${infer Rest}`
  ? NameStep<Name, `[${Rest}${After}`>
  : Text extends Unwritable
    ? []
    : [key: Text, rest: After];

/** Keys that cannot follow a dot. */
type Unwritable = '' | `${string}${'.' | '[' | ']'}${string}`;

/** Gives the first step the dot that every later one has. */
export type AsSteps<P extends string> = P extends `[${string}` ? P : `.${P}`;

/** The path to the key `K` below `Parent`. */
export type Join<Parent extends string, K extends string> = Parent extends ''
  ? K
  : K extends Unwritable
    ? `${Parent}["${K}"]`
    : `${Parent}.${K}`;
