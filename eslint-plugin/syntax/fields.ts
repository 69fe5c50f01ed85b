import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { soleDefinition, type Variable } from './bindings.ts';

/** The `name` and the `owner` in `const { name: variable } = owner`. */
export function destructuredField(
  variable: Variable | undefined,
): { owner: TSESTree.Node; name: string } | undefined {
  const definition = soleDefinition(variable);
  if (definition?.type !== 'Variable') return undefined;
  const { id, init: owner } = definition.node;
  const property = definition.name.parent;
  const name =
    property.type === 'Property' && property.parent === id ? getPropertyName(property) : null;
  return owner && name !== null ? { owner, name } : undefined;
}

/** What an object literal gives a field, unless a later spread may replace that. */
export function fieldValue(literal: TSESTree.Node, name: string): TSESTree.Node | undefined {
  const parts = literal.type === 'ObjectExpression' ? literal.properties : [];
  const last = parts.findLast((part) => part.type !== 'Property' || getPropertyName(part) === name);
  return last?.type === 'Property' && last.kind === 'init' ? last.value : undefined;
}
