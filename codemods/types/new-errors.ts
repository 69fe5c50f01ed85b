import { ts } from 'ts-morph';
import type { Edited } from '../edits/edit.ts';
import type { Rewrite } from '../edits/rewrite-site.ts';
import type { Site } from '../sites/site.ts';
import { messageOf } from '../source/parse-script.ts';
import { rangeOf } from '../source/syntax.ts';
import { contains } from '../source/text.ts';
import type { Types } from './workspace.ts';

/** Something that the edits made worse, and the site that it lies in, if any. */
export interface Fault {
  readonly site: Site | undefined;
  readonly reason: string;
}

/** "Cannot find module", which is what the compiler says of an import that no type needs. */
const MODULE_NOT_FOUND = new Set([2307, 2792]);

/** Compares a script's types and errors before and after its edits. */
export function findFaults(
  rewrites: readonly Rewrite[],
  edited: Edited,
  before: Types,
  after: Types,
): Fault[] {
  const spans = rewrites.flatMap(({ site, edit }) => {
    const span = edited.spans.get(edit);
    return span ? [{ ...span, site }] : [];
  });
  const innermostFirst = spans.sort((a, b) => a.end - a.start - (b.end - b.start));

  const errors = after.errors().filter(({ code }) => !MODULE_NOT_FOUND.has(code));
  const known = new Set(
    errors.length > 0 ? before.errors().map(({ code, start }) => `${code} ${start ?? ''}`) : [],
  );
  const faults = errors.flatMap((error) => {
    const { code, start = 0 } = error;
    const site = innermostFirst.find((span) => contains(span, { start, end: start + 1 }))?.site;
    // An error about a site's result is reported at its first character, which is new text.
    const origin = edited.originOf(start) ?? site?.range.start;
    if (known.has(`${code} ${origin ?? ''}`)) return [];
    return [{ site, reason: `it would add a type error: ${messageOf(error)}` }];
  });
  if (faults.length > 0) return faults;

  // Another type could break the files that import this one, and those are not checked.
  return innermostFirst.flatMap(({ site, ...span }) => {
    if (site.shape.kind === 'callback' || site.shape.kind === 'middle-step') return [];
    const [was, is] = [before.at(rangeOf(site.node)), after.at(span)];
    const [wasText, isText] = [print(was, before), print(is, after)];
    if (
      /^(?:any|\w*<?(?:unknown|\{\})(?:\[\]|>))$/.test(wasText) ||
      tokensOf(wasText) === tokensOf(isText)
    )
      return [];
    return [{ site, reason: `its type would change from ${wasText} to ${isText}` }];
  });
}

function print(type: ts.Type, { checker }: Types): string {
  return checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
  );
}

/** Two compilations may list the members of one union in different orders. */
function tokensOf(type: string): string {
  return (type.match(/\w+|\S/g) ?? []).sort().join(' ');
}
