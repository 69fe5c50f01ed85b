import type { TSESTree } from '@typescript-eslint/utils';
import { writesBefore } from '../collections/flow.ts';
import { asLookup } from '../collections/lookups.ts';
import { placeOf } from '../collections/places.ts';
import { initialValue, readsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName, callTaking, memberOn, methodCallOn } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { functionOf, resultsOf, type FunctionNode } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import { isNullish } from '../syntax/literals.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import { rootOf } from '../syntax/references.ts';
import { branchesOf } from '../syntax/wrappers.ts';
import { definitionOf } from '../types/definitions.ts';
import { typesOf } from '../types/type-reader.ts';
import { asBuilt } from './built.ts';
import { isLoaded, usesObjectIds } from './loaded.ts';
import { heldBy, ifAlike, isFresh, LOADED, OBJECT_ID, UNKNOWN, type Origin } from './origins.ts';

const LOOKUP_METHODS = ['get', 'find', 'findLast'];

/** Methods of arrays and of Moment that change their receiver and give it back. */
const FLUENT_METHODS = ['sort', 'reverse', 'startOf', 'endOf'];

const MENTIONS_BUILDING = /(?:return|=>|=)\s*\(?\s*(?:[{[]|new\b)/;

/** Finds where single values come from. */
export class ValueTracer {
  /** Functions call each other, often in circles, so each is traced once. */
  private readonly results = new Map<FunctionNode, Origin[]>();
  private readonly source: Source;

  constructor(private readonly file: File) {
    this.source = file.sourceCode;
  }

  /** The origins of one value. Variables count if they are made anew with each run of `scope`. */
  ofValue(expression: TSESTree.Node, scope: TSESTree.Node = expression): Origin[] {
    return ifAlike(branchesOf(expression).flatMap((branch) => this.ofBranch(branch, scope)));
  }

  /** The origins of what a function returns, be it written in place, named or imported. */
  ofResults(callee: TSESTree.Node, isAwaited = false): Origin[] {
    if (isGlobal(this.source, callee, 'JSON.parse')) return LOADED;
    const fn = functionOf(this.source, callee);
    if (!fn) return this.ofImportedResults(callee);
    if (fn.generator || (fn.async && !isAwaited)) return UNKNOWN;
    const known = this.results.get(fn);
    if (known) return known;
    this.results.set(fn, UNKNOWN);
    const origins = ifAlike(resultsOf(fn).flatMap((result) => this.ofValue(result, fn)));
    this.results.set(fn, origins);
    return origins;
  }

  private ofImportedResults(callee: TSESTree.Node): Origin[] {
    const mayBuild = (text: string) => {
      const types = MENTIONS_BUILDING.test(text) ? typesOf(this.source) : undefined;
      const result = types?.resultOf(types.at(callee));
      return !!result && !types?.isPrimitive(result);
    };
    const defined = definitionOf(this.file, callee, mayBuild);
    return defined ? new ValueTracer(defined.file).ofResults(defined.fn) : UNKNOWN;
  }

  private ofBranch(node: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    const { source, file } = this;
    if (isNullish(source, node)) return [];
    const built = asBuilt(source, node);
    if (built) return [{ kind: 'fresh', built, file, holders: [] }];
    if (isLookedUp(source, node, scope)) return [{ kind: 'looked-up' }];
    if (isLoaded(source, node)) return LOADED;
    if (node.type === 'Identifier') return this.ofVariable(node, scope);
    if (calledName(node) === '_id' && usesObjectIds(source)) return OBJECT_ID;
    if (node.type === 'AwaitExpression' && node.argument.type === 'CallExpression') {
      return this.ofResults(node.argument.callee, true);
    }
    if (node.type !== 'CallExpression') return UNKNOWN;
    const call = asMethodCall(node);
    return call && FLUENT_METHODS.includes(call.name)
      ? this.ofValue(call.receiver, scope)
      : this.ofResults(node.callee);
  }

  private ofVariable(node: TSESTree.Identifier, scope: TSESTree.Node): Origin[] {
    const variable = variableOf(this.source, node);
    const { certain, possible } = writesBefore(placeOf(this.source, node), node);
    const value = initialValue(variable) ?? (possible.length === 0 ? certain?.value : undefined);
    if (!variable || !value || !contains(scope, value) || !precedes(value, node)) return UNKNOWN;
    const origins = this.ofValue(value, scope);
    const hasBehaviour = origins.some(
      (origin) => isFresh(origin) && origin.built.kind === 'behaviour',
    );
    const givesAway = (read: TSESTree.Node) =>
      memberOn(read) ? hasBehaviour && !!methodCallOn(read) : !isOnlyLookedAt(this.source, read);
    return heldBy(
      origins,
      readsOf(variable).filter((read) => read !== node && givesAway(read)),
    );
  }
}

function isOnlyLookedAt(source: Source, read: TSESTree.Node): boolean {
  if (/^(?:IfStatement|(?:Unary|Binary)Expression)$/.test(read.parent?.type ?? '')) return true;
  const call = callTaking(read);
  return !!call && asLookup(source, call)?.sought === read;
}

/** Whether `node` is `table[key]`, `table.get(key)` or `table.find(...)`, on one table for all. */
function isLookedUp(source: Source, node: TSESTree.Node, scope: TSESTree.Node): boolean {
  const table = tableOf(node);
  const root = table && rootOf(table);
  if (root?.type !== 'Identifier') return root?.type === 'ThisExpression';
  const declared = variableOf(source, root)?.identifiers ?? [];
  return !declared.some((name) => contains(scope, name));
}

function tableOf(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'MemberExpression') {
    return node.computed && node.property.type !== 'Literal' ? node.object : undefined;
  }
  const call = asMethodCall(node);
  return call && LOOKUP_METHODS.includes(call.name) ? call.receiver : undefined;
}
