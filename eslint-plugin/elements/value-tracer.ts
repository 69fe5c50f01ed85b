import type { TSESTree } from '@typescript-eslint/utils';
import { writesBefore } from '../collections/flow.ts';
import { placeOf } from '../collections/places.ts';
import { initialValue, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName } from '../syntax/calls.ts';
import { destructuredField, fieldValue } from '../syntax/fields.ts';
import type { File } from '../syntax/file.ts';
import { functionOf, resultsOf, type FunctionNode } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import { isNullish } from '../syntax/literals.ts';
import { runOf } from '../syntax/loops.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import { rootOf } from '../syntax/references.ts';
import { branchesOf, unwrap } from '../syntax/wrappers.ts';
import { anyDefinitionOf } from '../types/definitions.ts';
import { typesOf } from '../types/type-reader.ts';
import { asBuilt } from './built.ts';
import { holdersOfValue } from './holders.ts';
import { isLoaded, usesObjectIds } from './loaded.ts';
import {
  heldBy,
  ifAlike,
  isFresh,
  LOADED,
  LOOKED_UP,
  OBJECT_ID,
  UNKNOWN,
  type Origin,
} from './origins.ts';

const LOOKUP_METHODS = ['get', 'find', 'findLast'];

/** Methods of arrays and of Moment that change their receiver and give it back. */
const FLUENT_METHODS = ['sort', 'reverse', 'startOf', 'endOf'];

const MENTIONS_BUILDING = /(?:return|=>|=)\s*\(?\s*(?:[{[]|new\b)/;

/** Finds where single values come from. */
export class ValueTracer {
  /** Functions call each other, often in circles, so each is traced once. */
  private readonly results = new Map<FunctionNode, Origin[]>();
  private readonly followedFields = new Set<TSESTree.Node>();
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
    if (!fn) return this.ofImportedResults(callee, isAwaited);
    if (fn.generator || (fn.async && !isAwaited)) return UNKNOWN;
    const known = this.results.get(fn);
    if (known) return known;
    this.results.set(fn, UNKNOWN);
    const origins = ifAlike(resultsOf(fn).flatMap((result) => this.ofValue(result, fn)));
    this.results.set(fn, origins);
    return origins;
  }

  private ofImportedResults(callee: TSESTree.Node, isAwaited: boolean): Origin[] {
    const mayBuild = (text: string) => {
      const types = MENTIONS_BUILDING.test(text) ? typesOf(this.source) : undefined;
      const result = types?.resultOf(types.at(callee));
      return !!result && !types?.isPrimitive(result);
    };
    const defined = anyDefinitionOf(this.file, callee, mayBuild);
    return defined ? new ValueTracer(defined.file).ofResults(defined.fn, isAwaited) : UNKNOWN;
  }

  private ofBranch(node: TSESTree.Node, scope: TSESTree.Node): Origin[] {
    const { source, file } = this;
    if (isNullish(source, node)) return [];
    const built = asBuilt(source, node);
    if (built) return [{ kind: 'fresh', built, file, holders: [] }];
    if (isLookedUp(source, node, scope)) return LOOKED_UP;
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
    const { source } = this;
    const variable = variableOf(source, node);
    const field = destructuredField(variable);
    if (variable && field && contains(scope, field.owner) && precedes(field.owner, node)) {
      const origins = this.ofValue(field.owner, scope).flatMap((one) =>
        this.ofField(one, field.name),
      );
      return heldBy(ifAlike(origins), holdersOfValue(source, variable, node, true));
    }
    const { certain, possible } = writesBefore(placeOf(source, node), node);
    const constant = initialValue(variable);
    const value = constant ?? certain?.value;
    if (!variable || !value) return UNKNOWN;
    if (!contains(scope, value)) return constant && asBuilt(source, constant) ? LOOKED_UP : UNKNOWN;
    if (possible.length > 0) return isLookedUp(source, unwrap(value), scope) ? LOOKED_UP : UNKNOWN;
    if (!precedes(value, node)) return UNKNOWN;
    const origins = this.ofValue(value, scope);
    const hasMethods = origins.some((one) => isFresh(one) && one.built.kind === 'behaviour');
    return heldBy(origins, holdersOfValue(source, variable, node, hasMethods));
  }

  /** The origins of a field of a literal that no other code has seen, such as a function's result. */
  private ofField(owner: Origin, name: string): Origin[] {
    if (!isFresh(owner) || owner.holders.length > 0) return UNKNOWN;
    const value = fieldValue(owner.built.node, name);
    if (!value || this.followedFields.has(value)) return UNKNOWN;
    this.followedFields.add(value);
    const tracer = owner.file === this.file ? this : new ValueTracer(owner.file);
    const origins = tracer.ofValue(value, runOf(owner.file.sourceCode, value));
    this.followedFields.delete(value);
    return origins;
  }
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
