import type { Survey } from '../sites/find-sites.ts';
import type { Site } from '../sites/site.ts';
import { addImport, type Layout } from './add-import.ts';
import { droppedBy, type Edit } from './edit.ts';
import { planLoading } from './loading.ts';
import { chooseNames } from './names.ts';
import { removeBindings } from './remove-bindings.ts';
import { removeStatement } from './remove-statement.ts';
import type { Rewrite } from './rewrite-site.ts';
import { styleOf } from './style.ts';
import { tidyDeletions } from './tidy-deletions.ts';

/** Settles what all the edits to one script have to agree on. */
export function layoutFor({ script }: Survey, sites: readonly [Site, ...Site[]]): Layout {
  const loading = planLoading(script, sites);
  const style = styleOf(script, sites[0].origin.loader);
  return { script, loading, style, names: chooseNames(script, loading) };
}

/** The rewrites themselves, and the changes to imports that follow from them. */
export function editScript(survey: Survey, layout: Layout, rewrites: readonly Rewrite[]): Edit[] {
  const { script } = survey;
  const edits = rewrites.map(({ edit }) => edit);
  const removal = removeBindings(survey, edits.flatMap(droppedBy));
  const needed = new Set(rewrites.flatMap(({ imports }) => [...imports]));
  const addition = addImport(needed, removal.statements, layout);

  const successor = 'inPlaceOf' in addition ? addition : undefined;
  const statements = [...removal.statements].flatMap((node) =>
    removeStatement(node, script, node === successor?.inPlaceOf ? successor.text : undefined),
  );
  const added = 'inPlaceOf' in addition ? [] : addition;
  return [...edits, ...tidyDeletions([...removal.edits, ...statements, ...added], script.text)];
}
