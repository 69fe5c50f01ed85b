/** Follows a collection through the variable, field or table entry that holds it. */
import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName, isFunction } from '@typescript-eslint/utils/ast-utils';
import { heldValue } from '../libraries/state.ts';
import {
  destinationsOf,
  initialValue,
  isExported,
  readsOf,
  variableOf,
  type Source,
  type Variable,
} from '../syntax/bindings.ts';
import { asMethodCall, memberOn, methodCallOn } from '../syntax/calls.ts';
import { resultsOf } from '../syntax/functions.ts';
import { isSameReference } from '../syntax/references.ts';
import { unwrap, withWrappers } from '../syntax/wrappers.ts';

export interface Place {
  readonly reads: readonly TSESTree.Node[];
  readonly writes: readonly Write[];
  /** Whether this file shows every use, as it does of a variable that it does not export. */
  readonly isLocal: boolean;
}

export interface Write {
  readonly target: TSESTree.Node;
  /** Absent where the value is out of sight, as that of a parameter is. */
  readonly value: TSESTree.Node | undefined;
}

/** The fields of React's and Vue's refs, whose names say nothing about what they hold. */
const REF_FIELDS = ['current', 'value'];

const ASSIGNMENTS = ['=', '??=', '||='];

/** The place that an expression reads. Any other expression is a place of its own. */
export function placeOf(source: Source, expression: TSESTree.Node): Place {
  const node = unwrap(expression);
  if (node.type === 'AssignmentExpression') return placeOf(source, node.left);
  const variable = variableOf(source, node);
  if (variable) return variablePlace(source, variable);
  if (node.type === 'MemberExpression') {
    if (node.computed) return entryPlace(source, node.object);
    const name = source.getText(node.property);
    const field = fieldPlace(source, name);
    return REF_FIELDS.includes(name) ? refPlace(source, field, node) : field;
  }
  const call = asMethodCall(node);
  if (call?.name === 'get') return entryPlace(source, call.receiver);
  return { reads: [node], writes: [{ target: node, value: node }], isLocal: true };
}

/** The place into which a new value is put. */
export function placeTaking(source: Source, value: TSESTree.Node): Place {
  const outer = withWrappers(value);
  const { parent } = outer;
  switch (parent?.type) {
    case 'VariableDeclarator':
      return placeOf(source, parent.id.type === 'Identifier' ? parent.id : value);
    case 'AssignmentExpression':
      return placeOf(source, parent.left);
    case 'Property':
    case 'PropertyDefinition': {
      const field = fieldPlace(source, source.getText(parent.key));
      return { ...field, reads: [value, ...field.reads] };
    }
    default:
      return placeOf(source, value);
  }
}

/** The part of a field's uses that reach it in the way that `reference` does. */
export function spelledAs(source: Source, place: Place, reference: TSESTree.Node): Place {
  const node = unwrap(reference);
  if (node.type !== 'MemberExpression') return place;
  const isSame = (other: TSESTree.Node) =>
    other === variableOf(source, node.object)?.identifiers[0] ||
    (other.type === 'PropertyDefinition'
      ? node.object.type === 'ThisExpression'
      : isSameReference(source, other, node));
  const writes = place.writes.filter(({ target }) => isSame(target));
  return { ...place, reads: place.reads.filter(isSame), writes };
}

function refPlace(source: Source, field: Place, node: TSESTree.MemberExpression): Place {
  const place = spelledAs(source, field, node);
  const variable = variableOf(source, node.object);
  const value = heldValue(source, initialValue(variable), 'field');
  const [target] = variable?.identifiers ?? [];
  return value && target ? { ...place, writes: [{ target, value }, ...place.writes] } : place;
}

function variablePlace(source: Source, variable: Variable): Place {
  const reads = readsOf(variable);
  const writes = variable.references
    .filter((use) => use.isWrite())
    .map(({ identifier }) => ({ target: identifier, value: valueGivenTo(source, identifier) }));
  const [definition] = variable.defs;
  if (definition?.type === 'Variable') {
    // The state of a component also changes through its setter.
    const isState = definition.node.id.type === 'ArrayPattern';
    const unseen = isState ? [{ target: definition.node, value: undefined }] : [];
    return { reads, writes: [...writes, ...unseen], isLocal: !isState && !isExported(variable) };
  }

  const target = definition?.name ?? source.ast;
  const fn = definition?.node;
  const reduce = isFunction(fn) && fn.params[0] === target && asMethodCall(fn.parent);
  if (!reduce || reduce.name !== 'reduce') {
    return { reads, writes: [{ target, value: undefined }, ...writes], isLocal: false };
  }
  // An accumulator starts as the second argument, and goes wherever the result goes.
  const results = resultsOf(fn);
  const later = destinationsOf(source, reduce.node) ?? [reduce.node];
  return {
    reads: [...reads.filter((read) => !results.includes(read)), ...later],
    writes: [{ target, value: reduce.args[1] }, ...writes],
    isLocal: true,
  };
}

function valueGivenTo(source: Source, target: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = target;
  const isState = parent?.type === 'ArrayPattern' && parent.elements[0] === target;
  if (isState) return heldValue(source, assignedTo(parent), 'pair');
  const value = assignedTo(target);
  return heldValue(source, value, 'direct') ?? value;
}

function assignedTo(target: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = target;
  if (parent?.type === 'VariableDeclarator') return parent.init ?? undefined;
  const isAssigned = parent?.type === 'AssignmentExpression' && parent.left === target;
  return isAssigned && ASSIGNMENTS.includes(parent.operator) ? parent.right : undefined;
}

/** Sorts the members that mention a place. The value of `place ??= value` is a read too. */
function sharedPlace(mentions: readonly TSESTree.Node[], otherWrites: readonly Write[]): Place {
  const writes = mentions.flatMap((target) => {
    const value = assignedTo(target);
    return value ? { target, value } : [];
  });
  const reads = mentions.flatMap((mention) => {
    if (!assignedTo(mention)) return mention;
    return mention.parent && memberOn(mention.parent) ? mention.parent : [];
  });
  return { reads, writes: [...otherWrites, ...writes], isLocal: false };
}

/** All the entries of a table, such as `groups[key]` or `groups.get(key)`, as one place. */
function entryPlace(source: Source, table: TSESTree.Node): Place {
  const { reads } = placeOf(source, table);
  const calls = reads.flatMap((read) => methodCallOn(read) ?? []);
  const indexed = reads.flatMap((read) => memberOn(read) ?? []).filter(({ computed }) => computed);
  const gets = calls.filter(({ name }) => name === 'get').map(({ node }) => node);
  const sets = calls.filter(({ name }) => name === 'set');
  return sharedPlace(
    [...indexed, ...gets],
    sets.map(({ node, args }) => ({ target: node, value: args[1] })),
  );
}

const fieldsOfFiles = new WeakMap<Source['ast'], Map<string, Place>>();

/** Every field of this name in the file, as syntax cannot tell which objects are the same. */
function fieldPlace(source: Source, name: string): Place {
  const fields = fieldsOfFiles.get(source.ast) ?? new Map<string, Place>();
  const place = fields.get(name) ?? findField(source, name);
  fieldsOfFiles.set(source.ast, fields.set(name, place));
  return place;
}

function findField(source: Source, name: string): Place {
  const bareName = name.replace('#', '');
  const owners = source.ast.tokens
    .filter(({ value }) => value === bareName || value === name)
    .flatMap(({ range }) => source.getNodeByRangeIndex(range[0])?.parent ?? []);
  const members = owners.filter(
    (node) =>
      node.type === 'MemberExpression' && !node.computed && source.getText(node.property) === name,
  );
  const initialised = owners.flatMap((target) => {
    const isField =
      target.type === 'PropertyDefinition' ||
      (target.type === 'Property' && target.parent.type === 'ObjectExpression');
    const isThis = isField && (getPropertyName(target) ?? name) === name;
    return isThis && target.value ? { target, value: target.value } : [];
  });
  return sharedPlace(members, initialised);
}
