import type { Node } from 'ts-morph';
import type { Decision } from '../rewrites/rewrite.ts';
import type { ScriptSites } from '../sites/find-sites.ts';
import type { Site } from '../sites/site.ts';
import { isEmptied, isRemovable, partThatDeclares } from '../syntax/declarations.ts';
import type { Script } from '../syntax/script.ts';
import { coverageOf } from '../text/text.ts';
import { editImports, editReExports, firstUseOf } from './edit-imports.ts';
import { droppedBy, type Edit } from './edit.ts';
import { layoutOf } from './layout.ts';
import { Names } from './names.ts';
import { tidyDeletions } from './remove-declarations.ts';
import { writeSite } from './write-site.ts';

/** A site, and how to migrate it. With no rewrite, it stays as it is. */
export type Choice = Pick<Decision, 'site' | 'rewrite'>;

export interface ScriptEdits {
  readonly edits: readonly Edit[];
  /** The edit among them that replaces each site's expression. */
  readonly bySite: ReadonlyMap<Site, Edit>;
  /** Whether the old text at a position goes away. */
  readonly isDropped: (position: number) => boolean;
}

/** Writes the rewrites that have been decided on, and the changes to imports that follow from them. */
export function editScript(found: ScriptSites, choices: readonly Choice[]): ScriptEdits {
  const rewrites = new Map(
    choices.flatMap(({ site, rewrite }) => (rewrite ? [[site, rewrite]] : [])),
  );
  if (rewrites.size === 0) return { edits: [], bySite: new Map(), isDropped: () => false };
  const sites = [...rewrites.keys()];
  const importing = sites.filter(({ shape }) => shape.kind !== 're-export');
  const layout = layoutOf(found.script, sites);
  const writeSites = (unused: ReadonlySet<Node>) => {
    const names = new Names(layout, firstUseOf(sites), unused);
    const bySite = new Map<Site, Edit>();
    for (const [site, rewrite] of rewrites) {
      const edit = writeSite({ ...layout, site, rewrite, names });
      if (edit) bySite.set(site, edit);
    }
    return { bySite, names };
  };

  // A draft shows which of lodash's variables go away. The final text can then reuse their names.
  const draft = writeSites(new Set());
  const isDropped = coverageOf([...draft.bySite.values()].flatMap(droppedBy));
  const inTemplate = sites.filter(({ shape }) => shape.kind === 'template').map(({ node }) => node);
  const unused = unusedVariables(found, isDropped, inTemplate);
  const { bySite, names } = writeSites(unused);

  const moduleEdits = [
    ...editImports(importing, unused, names, layout),
    ...editReExports(sites, layout),
  ];
  const edits = [...bySite.values(), ...tidyDeletions(moduleEdits, found.script.text)];
  return { edits, bySite, isDropped };
}

/**
 * The names of the lodash variables whose last reference is in text that the rewrites drop.
 * @param repointed Variables that go in any case, since ours of the same name takes their place.
 */
function unusedVariables(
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
