import type { Node } from 'ts-morph';
import type { ScriptSites } from '../sites/find-sites.ts';
import { isEmptied, isRemovable, partThatDeclares } from '../syntax/declarations.ts';
import type { Script } from '../syntax/script.ts';

/**
 * The names of the lodash variables whose last reference is in text that the rewrites drop.
 * @param repointed Variables that go in any case, since ours of the same name takes their place.
 */
export function unusedVariables(
  { script, tracer }: ScriptSites,
  isDropped: (position: number) => boolean,
  repointed: readonly Node[],
): Set<Node> {
  const mentioned = namesOutsideCode(script);
  const unused = new Set(repointed);
  const deleted = new Set(repointed.map(partThatDeclares));
  const isGone = (reference: Node): boolean =>
    isDropped(reference.getEnd() - 1) ||
    reference.getAncestors().some((ancestor) => isEmptied(ancestor, deleted));

  // One removal can free another, as that of `const { uniq } = _` frees `_`.
  for (let count = -1; count < unused.size;) {
    count = unused.size;
    for (const name of tracer.variables.keys()) {
      const references = script.referencesTo(name);
      const isFreed = references.length > 0 && references.every(isGone);
      if (!isFreed || mentioned.has(name.getText()) || !isRemovable(name)) continue;
      unused.add(name);
      deleted.add(partThatDeclares(name));
    }
  }
  return unused;
}

/** The words of the template, of Flow's types and of JSDoc's types and links. */
function namesOutsideCode({ code, outside, isTypeScript }: Script): Set<string> {
  // TypeScript takes no types from comments, and may refuse an import that only they mention.
  const docs = isTypeScript ? [] : (code.match(/\/\*\*[^]*?\*\//g) ?? []);
  const references = docs.flatMap((doc) => doc.match(/\{[^@]*\}|\{@\w+[^}]*\}|@see\s+\S+/g) ?? []);
  return new Set([outside, ...references].join(' ').match(/[\p{ID_Continue}$]+/gu));
}
