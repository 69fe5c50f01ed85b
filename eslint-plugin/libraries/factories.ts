/** Functions of well-known packages that always give a new object. */
import type { TSESTree } from '@typescript-eslint/utils';
import { soleDefinition, variableOf, type Source } from '../syntax/bindings.ts';
import { calledName } from '../syntax/calls.ts';
import { functionOf } from '../syntax/functions.ts';
import { rootOf } from '../syntax/references.ts';
import { unwrap } from '../syntax/wrappers.ts';

/** Calls that make an instance of a value class without `new`, by the last two names in them. */
const FACTORIES: readonly (readonly [spelling: RegExp, className: string])[] = [
  [/^Buffer\.(?:from|concat)$/, 'Buffer'],
  [/^Uri\.(?:file|parse|joinPath)$/, 'Uri'],
  [/^URI\.(?:file|parse)$/, 'URI'],
  [/^(?:\w+\.)?ObjectI[dD]$/, 'ObjectId'],
  [/^moment(?:\.(?:utc|unix|tz))?$/, 'Moment'],
  [/^dayjs(?:\.(?:utc|unix|tz))?$/, 'Dayjs'],
  [/^DateTime\.(?:from[A-Z]\w+|local|utc|now)$/, 'DateTime'],
  [/^BigNumber\.from$/, 'BigNumber'],
  [/\.to(?:JS)?Date$/, 'Date'],
];

const DATE_FUNCTIONS =
  /^(?:parse(?:ISO|JSON)?|toDate|fromUnixTime|(?:startOf|endOf|add|sub|set)\w*)$/;

/** The value class of which a call of `callee` makes an instance. */
export function classMadeBy(source: Source, expression: TSESTree.Node): string | undefined {
  const callee = unwrap(expression);
  const name = calledName(callee) ?? '';
  if (DATE_FUNCTIONS.test(name) && isFromDateFns(source, callee)) return 'Date';
  const owner = callee.type === 'MemberExpression' ? `${calledName(callee.object) ?? ''}.` : '';
  const className = FACTORIES.find(([spelling]) => spelling.test(owner + name))?.[1];
  return className !== undefined && functionOf(source, callee) ? undefined : className;
}

function isFromDateFns(source: Source, callee: TSESTree.Node): boolean {
  const declaration = soleDefinition(variableOf(source, rootOf(callee)))?.parent;
  return (
    declaration?.type === 'ImportDeclaration' &&
    /^date-fns(?:$|\/(?!fp))/.test(declaration.source.value)
  );
}
