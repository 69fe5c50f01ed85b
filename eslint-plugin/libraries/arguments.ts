/** Describes the arguments of a lodash call to `tooling`, which decides what the call means. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import {
  EQUALITY,
  kindOfEither,
  type Argument,
  type ArgumentKind,
  type Callback,
  type MissingKey,
} from '../../tooling/lodash/argument.ts';
import { dependsOn, isGlobal, isNullish, readsOf, stringValue, valueOf } from '../ast/bindings.ts';
import { resultsOf, type FunctionNode } from '../ast/control-flow.ts';
import { plainElements, unwrap } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { isTypeScript, sourceCodeOf, type Node } from '../ast/tree.ts';
import { lookUpPath, pathOfArgument } from '../types/paths.ts';
import { typeName } from '../types/type-name.ts';
import { itemTypes, typesOf, type TypeReader } from '../types/type-reader.ts';
import { isDeepEquality, isOwnExport, resolveBinding } from './resolve.ts';

export interface LodashArgument extends Argument {
  /** Absent for a list that a curried function has yet to be given. */
  readonly node: Node | undefined;
}

export const LIST_TO_COME: LodashArgument = { kind: 'list', node: undefined };

export function describeArgument(node: Node): LodashArgument {
  const callback = callbackOf(node);
  if (callback) return { node, kind: 'function', callback };
  const elements = plainElements(valueOf(node)) ?? [];
  const isListOfStrings =
    elements.length > 0 && elements.every((one) => stringValue(one) !== undefined);
  return { node, kind: kindBySyntax(node) ?? kindByType(node), isListOfStrings };
}

function kindBySyntax(node: Node): ArgumentKind | undefined {
  const value = valueOf(node);
  if (isNullish(value)) return 'nullish';
  if (stringValue(value) !== undefined) return 'path';
  if (value.type === 'SpreadElement') return 'spread';
  if (value.type === 'ArrayExpression') return 'list';
  if (value.type === 'ObjectExpression') return 'object';
  if (value.type === 'Literal' && typeof value.value === 'boolean') return 'boolean';
  const library = resolveBinding(value);
  return library?.fp && (library.name ?? '__') === '__' ? 'placeholder' : undefined;
}

function kindByType(node: Node): ArgumentKind {
  const types = typesOf(node);
  return kindOfEither(types?.members(types.at(node)).map((type) => kindOfType(types, type)) ?? []);
}

function kindOfType(types: TypeReader, type: ts.Type): ArgumentKind {
  if (types.isArray(type)) return 'list';
  return types.primitiveName(type) === 'String' ? 'path' : 'unknown';
}

/** The first step of a path that the items of these lists lack. */
export function missingKeyOf(path: Node, lists: readonly Node[]): MissingKey | undefined {
  const types = typesOf(path);
  if (!types) return undefined;
  const items = itemTypes(types, lists);
  const steps = pathOfArgument(path, items);
  const lookup = steps && lookUpPath(types, items, steps);
  if (!lookup || lookup.found) return undefined;
  return {
    key: steps[lookup.step] ?? '',
    type: typeName(types, lookup.owners),
    keys: lookup.owners.flatMap((owner) => owner.getProperties().map(({ name }) => name)),
    isTypeScript: isTypeScript(path),
  };
}

type Arity = Pick<Callback, 'least' | 'most'>;

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;

/** Describes a callback; `undefined` if `node` is not known to be a function. */
export function callbackOf(node: Node): Callback | undefined {
  if (isEquality(node)) return EQUALITY;
  const fn = functionOf(node);
  const arity = fn ? declaredArity(fn) : typedArity(node);
  if (!arity) return undefined;
  const results = fn ? resultsOf(fn) : [];
  const returnsTests = results.length > 0 && results.every(isTest);
  const answersYesOrNo = returnsTests || returnsBoolean(node);
  return { ...arity, answersYesOrNo, isInline: isFunction(unwrap(node)) };
}

/** Whether an expression is a comparison or a negation, or is made of those. */
function isTest(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'BinaryExpression':
      return COMPARISON.test(node.operator);
    case 'LogicalExpression':
      return isTest(node.left) && isTest(node.right);
    case 'UnaryExpression':
      return node.operator === '!';
    case 'CallExpression':
      return isEquality(node.callee);
    case 'Literal':
      return typeof node.value === 'boolean';
    default:
      return false;
  }
}

/** Whether `node` is a function that is known to compare two values. */
export function isEquality(node: Node): boolean {
  const value = valueOf(node);
  if (value.type === 'CallExpression') return isOwnExport(value.callee, 'deepEqualExcept');
  return isDeepEquality(node) || isGlobal(node, 'Object.is');
}

function returnsBoolean(node: Node): boolean {
  const types = typesOf(node);
  const result = types?.resultOf(types.at(node));
  if (!types || !result) return false;
  return types.alternatives(result).every((type) => types.primitiveName(type) === 'Boolean');
}

function typedArity(node: Node): Arity | undefined {
  const arities = typesOf(node)?.at(node).getCallSignatures().map(signatureArity) ?? [];
  if (arities.length === 0) return undefined;
  return {
    least: Math.min(...arities.map(({ least }) => least)),
    most: Math.max(...arities.map(({ most }) => most)),
  };
}

function declaredArity(fn: FunctionNode): Arity {
  const parameters = fn.params.filter((node) => node.type !== 'Identifier' || node.name !== 'this');
  const implicit = sourceCodeOf(fn).getScope(fn).set.get('arguments');
  const isVariadic =
    parameters.at(-1)?.type === 'RestElement' || (implicit && readsOf(implicit).length > 0);
  const isRequired = (node: TSESTree.Parameter) =>
    /^(?:Identifier|ObjectPattern|ArrayPattern)$/.test(node.type) &&
    !('optional' in node && node.optional);
  // `(row, index) => row.id` does with one argument, whatever it declares.
  const count = parameters.findLastIndex((node) => dependsOn(fn, [node])) + 1;
  const used = parameters.slice(0, Math.max(count, 1));
  return { least: used.filter(isRequired).length, most: isVariadic ? Infinity : used.length };
}

function signatureArity({ parameters }: ts.Signature): Arity {
  // The cast only admits optional fields; the compiler's own guard would need importing it.
  const declared = parameters.map(
    (p) => (p.valueDeclaration ?? {}) as Partial<ts.ParameterDeclaration>,
  );
  const required = declared.filter((p) => !(p.questionToken ?? p.initializer ?? p.dotDotDotToken));
  const isVariadic = declared.some((p) => p.dotDotDotToken);
  return { least: required.length, most: isVariadic ? Infinity : parameters.length };
}
