/** The methods that end a chain in any case, and give its value. */
export const VALUE_METHODS = new Set(['value', 'valueOf', 'toJSON']);

const UNWRAPPING_FAMILIES =
  /^(?:is[A-Z]|stub|find|clone|trim|pad|sorted(?:Last)?Index|lower|upper|for(?:Each|In|Own)|reduce|each|(?:max|min|mean|sum)(?:By)?$)/;

const UNWRAPPING_METHODS = new Set(
  `add attempt camelCase capitalize ceil clamp conformsTo deburr defaultTo divide endsWith eq escape
  escapeRegExp every first floor get gt gte has hasIn head identity inRange includes indexOf invoke
  join kebabCase last lastIndexOf lt lte multiply next noConflict noop now nth parseInt pop random
  repeat replace result round runInContext sample shift size snakeCase some startCase startsWith
  subtract template times toFinite toInteger toLength toLower toNumber toSafeInteger toString
  toUpper truncate unescape uniqueId`.split(/\s+/),
);

/** Whether a step gives a plain value: `_(xs).first()` does, `_.chain(xs).first()` does not. */
export function endsChain(method: string, isExplicit: boolean): boolean {
  if (VALUE_METHODS.has(method)) return true;
  return !isExplicit && (UNWRAPPING_METHODS.has(method) || UNWRAPPING_FAMILIES.test(method));
}
