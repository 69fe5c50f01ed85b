import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { kindByType, kindCreatedBy } from '../collections/kinds.ts';
import { classMadeBy } from '../libraries/factories.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import type { Source } from '../syntax/bindings.ts';
import { calledName } from '../syntax/calls.ts';
import { functionOf } from '../syntax/functions.ts';
import { globalPath } from '../syntax/globals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { Kind } from '../types/kinds.ts';
import { isValueClassName } from '../types/value-classes.ts';

/** An object that an expression makes anew each time it runs. */
export interface Built {
  readonly node: TSESTree.Node;
  /** As far as syntax shows: an instance of an unknown class counts as having behaviour. */
  readonly kind: Exclude<Kind, 'other'>;
  readonly isArray?: boolean;
  readonly className?: string | undefined;
}

const OBJECT_BUILDERS = ['Object.create', 'Object.fromEntries'];
const LIBRARY_OBJECT_BUILDERS = ['pick', 'pickBy', 'omit', 'omitBy'];

/** Built-ins whose instances have no equality but identity. */
const IDENTITY_CLASSES = ['Promise', 'Function', 'Image', 'Audio', 'Option', 'Text', 'Comment'];

const CALLBACK_NAME = /^(?:resolve|reject|callback|cb|fn|func|handler|listener|on[A-Z]\w*)$/;

export function asBuilt(source: Source, node: TSESTree.Node): Built | undefined {
  if (kindCreatedBy(source, node) === 'Array') return { node, kind: 'data', isArray: true };
  switch (node.type) {
    case 'ObjectExpression':
      return { node, kind: holdsCallback(source, node) ? 'behaviour' : 'data' };
    case 'NewExpression':
      return instanceBuiltBy(source, node);
    case 'CallExpression':
      return builtByCall(source, node);
    default:
      return undefined;
  }
}

/** What to call such objects in a message. */
export function nounOfBuilt({ isArray, className }: Built): string {
  if (className !== undefined) return `\`${className}\` objects`;
  return isArray ? 'arrays' : 'objects';
}

function holdsCallback(source: Source, { properties }: TSESTree.ObjectExpression): boolean {
  return properties.some(
    (property) =>
      property.type === 'Property' &&
      (CALLBACK_NAME.test(getPropertyName(property) ?? '') || functionOf(source, property.value)),
  );
}

function instanceBuiltBy(source: Source, node: TSESTree.NewExpression): Built {
  const className = /^[\w$]+$/.exec(calledName(node.callee) ?? '')?.[0];
  if (IDENTITY_CLASSES.includes(globalPath(source, node.callee) ?? '')) {
    return { node, kind: 'identity', className };
  }
  return { node, kind: isValueClassName(className ?? '') ? 'value' : 'behaviour', className };
}

function builtByCall(source: Source, node: TSESTree.CallExpression): Built | undefined {
  const callee = unwrap(node.callee);
  const className = classMadeBy(source, callee);
  if (className !== undefined) return { node, kind: 'value', className };
  if (/^(?:match|exec)$/.test(calledName(callee) ?? '') && hasPattern(node))
    return { node, kind: 'data', isArray: true };

  // Strings have these methods too, so it takes types to tell.
  if (/^(?:slice|concat)$/.test(calledName(callee) ?? '') && kindByType(source, node) === 'Array')
    return { node, kind: 'data', isArray: true };
  const path = globalPath(source, callee) ?? '';
  const [first, second] = node.arguments;
  if (path === 'Object.assign' || path === 'Object.freeze') {
    return first && asBuilt(source, unwrap(first));
  }
  // With one argument, the curried libraries give a function.
  const libraryName = second && resolveBinding(source, callee)?.name;
  const isObject =
    OBJECT_BUILDERS.includes(path) || LIBRARY_OBJECT_BUILDERS.includes(libraryName ?? '');
  return isObject ? { node, kind: 'data' } : undefined;
}

function hasPattern({ callee, arguments: [first] }: TSESTree.CallExpression): boolean {
  return (
    callee.type === 'MemberExpression' &&
    [callee.object, first].some((part) => part && 'regex' in part)
  );
}
