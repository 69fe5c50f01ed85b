import { minBy } from 'es-toolkit/array';
import { TypeFormatFlags } from 'ts-morph';
import { editScript, type Choice } from '../edits/edit-script.ts';
import { applyEdits, type Edited } from '../edits/edit.ts';
import type { ScriptTypes } from '../project/script-types.ts';
import type { ScriptSites } from '../sites/find-sites.ts';
import type { Site } from '../sites/site.ts';
import { rangeOf } from '../syntax/expressions.ts';
import type { Range } from '../text/text.ts';
import { errorsIn, type CompileError } from './errors.ts';

/** A script with some rewrites made, and what the compiler says of it while it is loaded. */
export class Draft {
  readonly #edited: Edited;
  /** Where each site that is being tried stands in the new text, if it is an expression. */
  readonly #spans = new Map<Site, Range | undefined>();

  /** With no choices, it is the script as it was. */
  constructor(
    readonly found: ScriptSites,
    readonly types: ScriptTypes,
    choices?: readonly Choice[],
  ) {
    const { edits, bySite } = editScript(found, choices ?? []);
    this.#edited = applyEdits(found.script.code, edits);
    if (!choices) for (const site of found.sites) this.#spans.set(site, rangeOf(site.node));
    for (const { site } of choices?.filter(({ rewrite }) => rewrite) ?? []) {
      const edit = bySite.get(site);
      this.#spans.set(site, edit && this.#edited.spans.get(edit));
    }
  }

  /** Puts it in the place of the project's copy of the script. */
  load(): this {
    this.types.project.add(this.found.script.fileName, this.#edited.text);
    return this;
  }

  /** None, where no other file can see them. */
  siteTypes(): Map<Site, string | undefined> {
    if (!this.types.isVisible) return new Map();
    const typeAt = (span: Range | undefined): string | undefined =>
      span && this.types.nodeAt(span)?.getType().getText(undefined, TypeFormatFlags.NoTruncation);
    return new Map([...this.#spans].map(([site, span]) => [site, typeAt(span)]));
  }

  errors(): CompileError[] {
    const { project, isChecked } = this.types;
    const { fileName, outside } = this.found.script;
    const originOf = (position: number): number | undefined =>
      // An error about a site's result is reported at its first character, which is new text.
      this.#edited.originOf(position) ?? this.siteAt(position)?.node.getStart();
    return isChecked ? errorsIn(project, fileName, originOf, outside !== '') : [];
  }

  /** The script's declaration file, unless the compiler cannot write one. */
  declarations(): string | undefined {
    const { project, file } = this.types;
    let text: string | undefined;
    project.program.emit(file.compilerNode, (_, written) => (text = written), undefined, true);
    return text;
  }

  /** The innermost site around a position of the new text. */
  siteAt(position: number): Site | undefined {
    const around = [...this.#spans].flatMap(([site, span]) =>
      span && span.start <= position && position < span.end ? { site, ...span } : [],
    );
    return minBy(around, ({ start, end }) => end - start)?.site;
  }
}
