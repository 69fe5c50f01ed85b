/** Functions of the platform and of well-known packages that always give new objects. */
import { globalPath, valueOf } from '../ast/bindings.ts';
import { nameOf, rootOf } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { nodesIn, perFile, type Node } from '../ast/tree.ts';
import { importedFrom, loadedModule, resolveBinding } from './resolve.ts';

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
  /^(?:parse(?:ISO|JSON)?|toDate|fromUnixTime|(?:startOf|endOf|add|sub|set(?!Default))\w*)$/;

/** The value class of which a call of `callee` makes an instance. */
export function classMadeBy(callee: Node): string | undefined {
  const name = nameOf(callee) ?? '';
  const module = DATE_FUNCTIONS.test(name) ? importedFrom(callee) : undefined;
  if (/^date-fns(?:$|\/(?!fp))/.test(module ?? '')) return 'Date';
  const owner = callee.type === 'MemberExpression' ? `${nameOf(callee.object) ?? ''}.` : '';
  const className = FACTORIES.find(([spelling]) => spelling.test(owner + name))?.[1];
  return className !== undefined && functionOf(callee) ? undefined : className;
}

const PARSERS = ['JSON.parse', 'structuredClone', '$fetch'];
const HTTP_CLIENTS = ['axios', 'got', 'ky', 'ofetch', 'superagent'];
/** Of a fetch's response, Mongoose and Prisma. */
const LOADING_METHODS = ['json', 'lean', 'findMany'];

/** Whether all that a function gives, however deep, was just parsed, cloned or fetched. */
export function isLoader(callee: Node): boolean {
  if (callee.type === 'MemberExpression' && LOADING_METHODS.includes(nameOf(callee) ?? '')) {
    return true;
  }
  // `axios.create()` gives another client.
  const root = valueOf(rootOf(callee));
  const client =
    root.type === 'CallExpression' && nameOf(root.callee) === 'create' ? root.callee : callee;
  return (
    PARSERS.includes(globalPath(callee) ?? '') ||
    HTTP_CLIENTS.includes(importedFrom(client) ?? globalPath(rootOf(client)) ?? '') ||
    resolveBinding(callee)?.name === 'cloneDeep'
  );
}

/** Whether the `_id` of a document in this file is an `ObjectId`, as no schema here says otherwise. */
export const usesObjectIds = perFile(({ sourceCode }) => {
  const nodes = nodesIn(sourceCode.ast);
  const moduleOf = (node: Node) =>
    node.type === 'ImportDeclaration' ? node.source.value : loadedModule(node);
  const isPrimitiveId = (node: Node) =>
    node.type === 'Property' &&
    nameOf(node) === '_id' &&
    nodesIn(node.value).some((part) => ['String', 'Number'].includes(nameOf(part) ?? ''));
  return nodes.some((node) => moduleOf(node) === 'mongoose') && !nodes.some(isPrimitiveId);
});
