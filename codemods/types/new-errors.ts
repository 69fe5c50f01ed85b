import { ts } from 'ts-morph';
import type { Edited } from '../edits/edit.ts';
import type { Rewrite } from '../edits/rewrite-site.ts';
import type { Site } from '../sites/site.ts';
import { messageOf } from '../source/parse-script.ts';
import { rangeOf } from '../source/syntax.ts';
import { contains, type Range } from '../source/text.ts';
import type { Types } from './workspace.ts';

/** Something that the edits made worse, and the site that it lies in, if any. */
export interface Fault {
  readonly site: Site | undefined;
  readonly reason: string;
}

/** A site, and where its rewrite stands in the new text. */
interface Span extends Range {
  readonly site: Site;
}

/** A list, or a chain, of items that tell a user of it nothing. */
const UNINFORMATIVE = /^(?:any|\w*<?(?:unknown|\{\})(?:\[\]|>))$/;

/** Compares a script's types and errors before and after its edits. */
export function findFaults(
  rewrites: readonly Rewrite[],
  edited: Edited,
  before: Types,
  after: Types,
): Fault[] {
  const innermostFirst = rewrites
    .flatMap(({ site, edit }) => {
      const span = edited.spans.get(edit);
      return span ? [{ ...span, site }] : [];
    })
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  const errors = newErrors(innermostFirst, edited, before, after);
  return errors.length > 0 ? errors : changedExports(innermostFirst, before, after);
}

function newErrors(spans: readonly Span[], edited: Edited, before: Types, after: Types): Fault[] {
  const errors = after.errors();
  const unmatched = new Set(errors.length > 0 ? before.errors() : []);
  const wasThere = (isSame: (old: ts.Diagnostic) => boolean): boolean => {
    const old = [...unmatched].find(isSame);
    return old !== undefined && unmatched.delete(old);
  };
  const siteOf = ({ start = 0 }: ts.Diagnostic): Site | undefined =>
    spans.find((span) => contains(span, { start, end: start + 1 }))?.site;

  return (
    errors
      .filter((error) => {
        // An error about a site's result is reported at its first character, which is new text.
        const origin = edited.originOf(error.start ?? 0) ?? siteOf(error)?.range.start;
        return !wasThere(({ code, start }) => code === error.code && start === origin);
      })
      // Some are reported once a file, at whichever place the compiler comes to first.
      .filter((error) => !wasThere((old) => messageOf(old) === messageOf(error)))
      .map((error) => ({
        site: siteOf(error),
        reason: `it would add a type error: ${messageOf(error)}`,
      }))
  );
}

/** The files that import this one are not checked, so what they see of it has to stay the same. */
function changedExports(spans: readonly Span[], before: Types, after: Types): Fault[] {
  const faults = spans.flatMap((span) => {
    const { site } = span;
    if (site.shape.kind === 'callback' || site.shape.kind === 'middle-step') return [];
    const [was, is] = [before.at(rangeOf(site.node)), after.at(span)];
    const [wasText, isText] = [before.checker.typeToString(was), after.checker.typeToString(is)];
    if (UNINFORMATIVE.test(wasText) || isText === 'any[]') return [];
    if (fingerprintOf(was, before) === fingerprintOf(is, after)) return [];
    return [{ site, reason: `other files would see its type change from ${wasText} to ${isText}` }];
  });
  if (faults.length === 0) return [];
  const declarations = before.declarations();
  return declarations !== undefined && declarations === after.declarations() ? [] : faults;
}

/** Two compilations may list the members of one union in different orders. */
function fingerprintOf(type: ts.Type, { checker }: Types): string {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return (text.match(/\w+|\S/g) ?? []).sort().join(' ');
}
