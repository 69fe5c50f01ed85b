import { TypeFormatFlags } from 'ts-morph';
import { editScript, type Choice } from '../edits/edit-script.ts';
import { applyEdits, type Edited } from '../edits/edit.ts';
import type { ScriptTypes } from '../project/script-types.ts';
import type { Decision } from '../rewrites/rewrite.ts';
import type { ScriptSites } from '../sites/find-sites.ts';
import type { Site } from '../sites/site.ts';
import { rangeOf } from '../syntax/expressions.ts';
import type { Range } from '../text/text.ts';
import { errorsIn, newErrors, type CompileError } from './errors.ts';

/** A script's sites, and what is to become of each. */
export interface ScriptPlan {
  readonly found: ScriptSites;
  readonly decisions: readonly Decision[];
  /** The sites whose new types show in what the script exports. */
  readonly seenOutside: readonly Site[];
}

/** Something that the edits made worse, and the site that it lies in, if any. */
export interface Fault {
  readonly site: Site | undefined;
  /** Without one, the fault is that an export has another type. */
  readonly typeError?: string;
}

/** What the compiler said of a whole script before its edits. */
interface Baseline {
  readonly errors: readonly CompileError[];
  readonly declarations: string | undefined;
}

/** Compares what the compiler says of a script before and after its edits. */
export class ScriptCheck {
  readonly decisions: readonly Decision[];
  readonly #found: ScriptSites;
  readonly #types: ScriptTypes;
  #baseline: Baseline = { errors: [], declarations: undefined };
  #typesBefore: ReadonlyMap<Site, string | undefined> = new Map();
  #edited: Edited | undefined;
  /** Where each site that is being tried stands in the project's text, if it is an expression. */
  #spans: ReadonlyMap<Site, Range | undefined>;
  #seenOutside: readonly Site[] = [];

  constructor(found: ScriptSites, decisions: readonly Decision[], types: ScriptTypes) {
    this.decisions = decisions;
    this.#found = found;
    this.#types = types;
    this.#spans = new Map(found.sites.map((site) => [site, rangeOf(site.node)]));
  }

  /** Plain JavaScript that no checked file can import has no types to break. */
  get isNeeded(): boolean {
    const { isChecked, isVisible } = this.#types;
    return (isChecked || isVisible) && this.decisions.some(({ rewrite }) => rewrite);
  }

  plan(): ScriptPlan {
    return { found: this.#found, decisions: this.decisions, seenOutside: this.#seenOutside };
  }

  /** Where lodash's types are not installed, the drop-in's show what they would say. */
  standInForMissingTypes(): void {
    if (this.#types.lacksLodashTypes) this.restore();
  }

  /** Puts the script back as it was, or as near as the compiler can be shown. */
  restore(): void {
    const standIns = this.#types.lacksLodashTypes ? this.decisions : [];
    this.apply(standIns.map(({ site, lastResort }) => ({ site, rewrite: lastResort })));
  }

  recordSiteTypes(): void {
    this.#typesBefore = this.#siteTypes();
  }

  recordBaseline(): void {
    const declarations = this.#types.isVisible ? this.#declarations() : undefined;
    this.#baseline = { errors: this.#errors(), declarations };
  }

  /** Whether the edits need no comparison: there is no error at all, and every site kept its type. */
  isPlainlySafe(): boolean {
    return this.#retypedSites().length === 0 && this.#errors().length === 0;
  }

  /** Edits the project's copy of the script, with these rewrites alone. */
  apply(choices: readonly Choice[]): void {
    const { edits, bySite } = editScript(this.#found, choices);
    const edited = applyEdits(this.#found.script.code, edits);
    const spanOf = (site: Site): Range | undefined => {
      const edit = bySite.get(site);
      return edit && edited.spans.get(edit);
    };
    const sites = choices.filter(({ rewrite }) => rewrite).map(({ site }) => site);
    this.#edited = edited;
    this.#spans = new Map(sites.map((site) => [site, spanOf(site)]));
    this.#seenOutside = [];
    this.#types.project.add(this.#found.script.fileName, edited.text);
  }

  /** What is wrong with the edits that were applied last. */
  review(): Fault[] {
    const errors = newErrors(this.#baseline.errors, this.#errors());
    if (errors.length > 0) {
      return errors.map(({ start, message }) => ({
        site: this.#siteAt(start),
        typeError: message,
      }));
    }

    // Not every file that imports this one can be found, so a type that the drop-in would keep has
    // to stay. The `any` of an untyped lodash is lost either way.
    this.#seenOutside = this.#changesSeenOutside();
    const seen = new Set(this.#seenOutside);
    return this.decisions
      .filter(({ site, rewrite }) => seen.has(site) && rewrite && rewrite.result !== 'repointed')
      .filter(({ site }) => this.#typesBefore.get(site) !== 'any')
      .map(({ site }) => ({ site }));
  }

  /** The sites whose type has changed, if the script's exports have too. */
  #changesSeenOutside(): Site[] {
    const retyped = this.#retypedSites();
    const { declarations } = this.#baseline;
    if (retyped.length === 0) return [];
    return declarations !== undefined && declarations === this.#declarations() ? [] : retyped;
  }

  #retypedSites(): Site[] {
    return [...this.#siteTypes()]
      .filter(([site, type]) => !isSameType(this.#typesBefore.get(site), type))
      .map(([site]) => site);
  }

  /** None, where no other file can see them. */
  #siteTypes(): Map<Site, string | undefined> {
    if (!this.#types.isVisible) return new Map();
    const typeAt = (span: Range | undefined): string | undefined =>
      span && this.#types.nodeAt(span)?.getType().getText(undefined, TypeFormatFlags.NoTruncation);
    return new Map([...this.#spans].map(([site, span]) => [site, typeAt(span)]));
  }

  #errors(): CompileError[] {
    const { project, isChecked } = this.#types;
    const { fileName, outside } = this.#found.script;
    if (!isChecked) return [];
    const edited = this.#edited;
    const originOf = (position: number): number | undefined =>
      // An error about a site's result is reported at its first character, which is new text.
      edited ? (edited.originOf(position) ?? this.#siteAt(position)?.node.getStart()) : position;
    return errorsIn(project, fileName, { originOf, hasTemplate: outside !== '' });
  }

  /** The script's declaration file, unless the compiler cannot write one. */
  #declarations(): string | undefined {
    const { project, file } = this.#types;
    let text: string | undefined;
    project.program.emit(file.compilerNode, (_, written) => (text = written), undefined, true);
    return text;
  }

  /** The innermost site around a position of the project's text. */
  #siteAt(position: number): Site | undefined {
    let innermost: { site: Site; length: number } | undefined;
    for (const [site, span] of this.#spans) {
      if (!span || position < span.start || position >= span.end) continue;
      const length = span.end - span.start;
      if (!innermost || length < innermost.length) innermost = { site, length };
    }
    return innermost?.site;
  }
}

function isSameType(before: string | undefined, after: string | undefined): boolean {
  if (before === undefined || after === undefined) return false;
  // lodash's types give `unknown[]` for a list of type `any`, and ours may give `any[]`, which
  // compiles wherever that did.
  if (before === after || (before === 'unknown[]' && after === 'any[]')) return true;
  // Two compilations may list the members of one union in different orders.
  const membersOf = (text: string): string =>
    text
      .split(/ \| |[()]/)
      .sort()
      .join();
  return membersOf(before) === membersOf(after);
}
