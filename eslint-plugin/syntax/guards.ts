import type { TSESTree } from '@typescript-eslint/utils';
import type { Source } from './bindings.ts';
import { runOf } from './loops.ts';
import { precedes } from './ranges.ts';

/** A condition, and what it must come to. */
export interface Guard {
  readonly test: TSESTree.Node;
  readonly holds: boolean;
}

/** What has to be so, within one run of its loop or function, for `node` to be reached. */
export function guardsOf(source: Source, node: TSESTree.Node): Guard[] {
  const run = runOf(source, node);
  const guards: Guard[] = [];
  for (let inner = node; inner !== run && inner.parent; inner = inner.parent) {
    guards.push(...guardsIn(inner.parent, inner));
  }
  return guards.flatMap(split);
}

function guardsIn(parent: TSESTree.Node, child: TSESTree.Node): Guard[] {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return child === parent.test
        ? []
        : [{ test: parent.test, holds: child === parent.consequent }];
    case 'LogicalExpression':
      return child === parent.right ? [{ test: parent.left, holds: parent.operator === '&&' }] : [];
    case 'BlockStatement':
      return parent.body.flatMap((statement) =>
        statement.type === 'IfStatement' &&
        precedes(statement, child) &&
        exits(statement.consequent)
          ? { test: statement.test, holds: false }
          : [],
      );
    default:
      return [];
  }
}

function exits(statement: TSESTree.Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return exits(statement.body.at(-1));
  return /^(?:Return|Continue|Throw)Statement$/.test(statement?.type ?? '');
}

/** If `a && b` holds then both do, and if `a || b` fails then both do. */
function split({ test, holds }: Guard): Guard[] {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    return split({ test: test.argument, holds: !holds });
  }
  return test.type === 'LogicalExpression' && test.operator === (holds ? '&&' : '||')
    ? [test.left, test.right].flatMap((part) => split({ test: part, holds }))
    : [{ test, holds }];
}
