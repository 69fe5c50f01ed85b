import { Node } from 'ts-morph';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import { explainMisuse, findMisuse } from '../../tooling/lodash/misuse.ts';
import type { Roles } from '../../tooling/lodash/roles.ts';
import type { Target } from '../options.ts';
import type { Site } from '../sites/site.ts';
import { rolesAt, type DescribedArgument } from './describe-arguments.ts';
import { nativeSetFor } from './native-set.ts';
import { LIST_IS_ARRAY_LIKE, replacementFor } from './replacement.ts';
import { Decision, type ParameterType, type Repointing } from './rewrite.ts';
import { isNullishLiteral, type Evidence } from './value-kinds.ts';

/** Short ASCII that names no file, and so reads as a person's annotation in any encoding. */
const WRITABLE_TYPE = /^(?!.*(?:import\(|\.{3}|<\/|\bunknown\b|['"]))[ -~]{1,60}$/;

/** Lists the ways to migrate a site that keep its behaviour, the best first. */
export function chooseRewrite(site: Site, evidence: Evidence, prefer: Target): Decision {
  const { kind } = site.shape;
  if (kind === 'value' || kind === 're-export' || kind === 'template') {
    const repointing = { result: 'repointed', operands: [], keepsStartOfChain: false } as const;
    return new Decision(site, [repointing], 'the function is passed on, so its calls are not seen');
  }

  const roles = rolesAt(site, evidence);
  const bug = likelyBug(site, roles);
  if (bug) return new Decision(site, [], `likely bug: ${bug} Write what was meant.`);
  if (site.isCurried && !roles.ignored.every(({ node }) => node && isNullishLiteral(node))) {
    return new Decision(site, [], 'it ignores an argument; remove that, and run again');
  }

  const parameter = parameterTypeFor(site, evidence);
  const repointing = { ...repointingFor(site, roles, evidence), parameter };
  if (prefer === 'drop-in') return new Decision(site, [repointing], 'the drop-in is preferred');
  const found = replacementFor(site, roles, evidence);
  if (typeof found === 'string') return new Decision(site, [repointing], found);
  // An arrow function that is passed on takes its parameter's type from there, which reads better.
  const isPassed = kind === 'partial-call' && Node.isCallExpression(site.node.getParent());
  const replacement = isPassed ? found : { ...found, parameter };
  const set = nativeSetFor(site, replacement, roles.lists, evidence);
  if (!set || prefer !== 'native') return new Decision(site, [replacement, repointing], '', !!set);
  // A spread hides the type that is expected, which a list of literals may need.
  const sets = set.canSpread ? [set, { ...set, canSpread: false }] : [set];
  return new Decision(site, [...sets, replacement, repointing]);
}

function likelyBug({ name }: Site, roles: Roles<DescribedArgument>): string | undefined {
  const misuse = findMisuse(DEDUPE_METHODS[name], roles);
  if (misuse) return explainMisuse(misuse, name);
  if (roles.lists.every(({ kind }) => kind !== 'object')) return undefined;
  return `\`${name}\` reads a Set, a Map or a plain object as an empty list.`;
}

function repointingFor(
  site: Site,
  { lists, criterion }: Roles<DescribedArgument>,
  { exact, types }: Evidence,
): Repointing {
  const inPlainOrder = [...lists, ...(criterion ? [criterion] : [])];
  const operands = site.isCurried ? inPlainOrder.map(({ node }) => ({ node })) : site.operands;
  const isUntyped = ({ kinds, items }: DescribedArgument): boolean =>
    kinds.includes('unknown') && (!types.isChecked || items.includes(undefined));
  const mayBeChain = 'start' in site.shape && lists.slice(0, 1).some(isUntyped);
  return {
    result: 'repointed',
    operands,
    keepsStartOfChain: mayBeChain && exact,
    assumes: mayBeChain && !exact ? LIST_IS_ARRAY_LIKE : undefined,
  };
}

function parameterTypeFor(
  { shape, node }: Site,
  { script, types }: Evidence,
): ParameterType | undefined {
  if (!script.isTypeScript || types.lacksLodashTypes) return undefined;
  // An untyped chain gives the callback of `thru` no type for its parameter.
  if (shape.kind === 'middle-step') return types.typeOf(shape.chain).isAny() ? 'any' : undefined;
  if (shape.kind !== 'partial-call') return undefined;
  const type = types.typeOf(node);
  if (type.isAny()) return 'any';
  // lodash's types name a function that waits for its list after the items, as `LodashUniqBy1x1<Row>`.
  const item = type.getAliasTypeArguments()[0]?.getText(types.twinOf(node));
  return { item: item !== undefined && WRITABLE_TYPE.test(item) ? item : undefined };
}
