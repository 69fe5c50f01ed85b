/** The uses of lodash whose callers are not in the script: re-exports, and a component's template. */
import { SyntaxKind } from 'ts-morph';
import { isRemovable } from '../syntax/declarations.ts';
import type { Scope } from './evaluation-order.ts';
import { blocked, memberOf, type LodashValue } from './lodash-value.ts';
import type { Blocker, Usage } from './site.ts';
import { lodashModulesIn, type BlockerOf } from './trace-lodash.ts';

/** A part of lodash at a place, and what the code does with it there. */
export interface Use {
  readonly position: number;
  readonly lodash: LodashValue;
  readonly usage: Usage | Blocker;
}

export const ESCAPES: Blocker = {
  reason: 'it is handed to code that cannot be traced; look there for calls of dedupe functions',
};

/** A name, perhaps a member of it, and what follows. Without that, "union" may well be prose. */
const TEMPLATE_USE = /(?<![\w$]|[^.]\.)([\w$]+)(?:\s*\??\.\s*(\w+))?\s*[(),}"'.]/g;

export function findReExports({ script }: Scope, blockerOf: BlockerOf): Use[] {
  return lodashModulesIn(script).flatMap((module): Use[] => {
    const declaration = module.loader.getParentIfKind(SyntaxKind.ExportDeclaration);
    if (!declaration || declaration.isTypeOnly()) return [];
    const value = blocked(module, blockerOf(module.module));
    if (declaration.isNamespaceExport()) {
      return [{ position: declaration.getStart(), lodash: value, usage: ESCAPES }];
    }
    return declaration.getNamedExports().flatMap((specifier) => {
      const lodash = memberOf(value, specifier.getName());
      if (!lodash || specifier.isTypeOnly()) return [];
      const usage: Usage = {
        shape: { kind: 're-export', specifier },
        node: specifier,
        operands: [],
      };
      const isPlainFunction = lodash.kind === 'function' && !lodash.module.fp;
      return [{ position: specifier.getStart(), lodash, usage: isPlainFunction ? usage : ESCAPES }];
    });
  });
}

/** A template is in its framework's own language, so it is searched by name and never edited. */
export function findTemplateUses({ script, tracer }: Scope): Use[] {
  const topLevel = [...tracer.variables].filter(
    ([name]) => !name.getFirstAncestorByKind(SyntaxKind.Block),
  );
  const variables = new Map(topLevel.map(([name, value]) => [name.getText(), { name, value }]));
  return [...script.outside.matchAll(TEMPLATE_USE)].flatMap((match): Use[] => {
    const [, word = '', member] = match;
    const variable = variables.get(word);
    if (!variable) return [];
    const { name, value } = variable;
    const lodash = value.kind === 'function' ? value : memberOf(value, member);
    const usage: Usage | Blocker =
      value.kind === 'function' && !value.module.fp && isRemovable(name)
        ? { shape: { kind: 'template', reference: name }, node: name, operands: [] }
        : { reason: 'a template uses it; import the plain function by its name, and run again' };
    return lodash ? [{ position: match.index, lodash, usage }] : [];
  });
}
