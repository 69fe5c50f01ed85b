/**
 * `_(list)` starts an implicit chain, which any step that gives a single value ends. `_.chain(list)`
 * starts an explicit one, which only `value()` ends. A chain is a value like any other, so it may
 * be kept in a variable. Its steps take plain lodash's arguments, even where lodash/fp began it.
 */
export type Chain = 'implicit' | 'explicit';

const VALUE_STEPS = new Set(['value', 'valueOf', 'toJSON']);

const UNWRAPPING_FAMILIES =
  /^(?:is[A-Z]|stub|find|clone|trim|pad|sorted(?:Last)?Index|lower|upper|for(?:Each|In|Own)|reduce|each|(?:max|min|mean|sum)(?:By)?$)/;

const UNWRAPPING_STEPS = new Set(
  `add attempt camelCase capitalize ceil clamp conformsTo deburr defaultTo divide endsWith eq escape
  escapeRegExp every first floor get gt gte has hasIn head identity inRange includes indexOf invoke
  join kebabCase last lastIndexOf lt lte multiply noConflict noop now nth parseInt pop random
  repeat replace result round runInContext sample shift size snakeCase some startCase startsWith
  subtract template times toFinite toInteger toLength toLower toNumber toSafeInteger toString
  toUpper truncate unescape uniqueId`.split(/\s+/),
);

/** The chain that a call of lodash's export `name` starts. With no name, `_` itself is called. */
export function chainStartedBy(name: string | undefined): Chain | undefined {
  if (name === undefined) return 'implicit';
  return name === 'chain' ? 'explicit' : undefined;
}

/** The chain that a step gives; `undefined` where it gives a plain value, as `_(xs).first()` does. */
export function chainAfter(chain: Chain, step: string): Chain | undefined {
  if (isValueStep(step) || step === 'next') return undefined;
  if (chain === 'explicit' || step === 'chain') return 'explicit';
  return UNWRAPPING_STEPS.has(step) || UNWRAPPING_FAMILIES.test(step) ? undefined : 'implicit';
}

/** Whether a step does nothing but run the chain and give its value. */
export function isValueStep(step: string): boolean {
  return VALUE_STEPS.has(step);
}
