import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { dependsOn, readsOf, type Source } from '../syntax/bindings.ts';
import { functionOf, type FunctionNode } from '../syntax/functions.ts';
import { typesOf } from '../types/type-reader.ts';
import { isDeepEquality } from './functions.ts';

/** How many arguments a function needs, and how many it can look at. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** The arity of a callback; `undefined` if `node` is not known to be a function. */
export function arityOf(source: Source, node: TSESTree.Node): Arity | undefined {
  if (isDeepEquality(source, node)) return { least: 2, most: 2 };
  const fn = functionOf(source, node);
  if (fn) return declaredArity(source, fn);
  const types = typesOf(source);
  const arities = types?.at(node).getCallSignatures().map(signatureArity) ?? [];
  if (arities.length === 0) return undefined;
  return {
    least: Math.min(...arities.map(({ least }) => least)),
    most: Math.max(...arities.map(({ most }) => most)),
  };
}

function declaredArity(source: Source, fn: FunctionNode): Arity {
  const parameters = fn.params.filter((node) => node.type !== 'Identifier' || node.name !== 'this');
  const implicit = source.getScope(fn).set.get('arguments');
  const isVariadic =
    parameters.at(-1)?.type === 'RestElement' || (implicit && readsOf(implicit).length > 0);
  const isRequired = (node: TSESTree.Parameter) =>
    /^(?:Identifier|ObjectPattern|ArrayPattern)$/.test(node.type) &&
    !('optional' in node && node.optional);
  // `(row, index) => row.id` does with one argument, whatever it declares.
  const count = parameters.findLastIndex((node) => dependsOn(source, fn, [node])) + 1;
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
