import { stringLiteral } from '../string-literal.ts';
import type { ModuleSystem } from './module-system.ts';
import { indentAt, lineEndingAt, startOfLine, type Insertion, type Range } from './outline.ts';
import type { Style } from './style.ts';

/** An export, and the name that the file gives it. */
export interface Binding {
  readonly name: string;
  readonly local: string;
}

/** Writes an import. `import-equals` can only bind the whole module, so it takes one binding. */
export function importStatement(
  bindings: readonly Binding[],
  specifier: string,
  system: ModuleSystem,
  { quote, semicolon, bracePadding, keyword }: Style,
): string {
  const module = stringLiteral(specifier, quote);
  const braces = `{${bracePadding}${entriesOf(bindings, system).join(', ')}${bracePadding}}`;
  switch (system) {
    case 'esm':
      return `import ${braces} from ${module}${semicolon}`;
    case 'commonjs':
      return `${keyword} ${braces} = require(${module})${semicolon}`;
    case 'import-equals':
      return `import ${bindings[0]?.local ?? ''} = require(${module})${semicolon}`;
  }
}

/**
 * Adds names to the braces of an import that has one or more `entries`, each before the first that
 * sorts after it. Insertions at one position are given as one.
 */
export function joinImport(
  text: string,
  entries: readonly Range[],
  bindings: readonly Binding[],
  system: Exclude<ModuleSystem, 'import-equals'>,
): Insertion[] {
  const last = entries.at(-1);
  if (!last) throw new Error('the import has no entry to stand beside');
  const hasOwnLine = text.slice(startOfLine(text, last.start), last.start).trim() === '';
  const gap = hasOwnLine ? lineEndingAt(text, last.start) + indentAt(text, last.start) : ' ';
  // A comment that trails the last entry has to stay with it, so new ones then go in front.
  const hasComment = /^[ \t,]*\/[/*]/.test(text.slice(last.end));

  const added = new Map<number, string>();
  for (const entry of entriesOf(bindings, system)) {
    const follows = ({ start, end }: Range): boolean =>
      text.startsWith('...', start) || text.slice(start, end) > entry;
    const next = entries.find(follows) ?? (hasComment ? last : undefined);
    const position = next ? next.start : last.end;
    added.set(
      position,
      (added.get(position) ?? '') + (next ? `${entry},${gap}` : `,${gap}${entry}`),
    );
  }
  return [...added].map(([position, words]) => ({ position, text: words }));
}

function entriesOf(bindings: readonly Binding[], system: ModuleSystem): string[] {
  const renaming = system === 'esm' ? ' as ' : ': ';
  return bindings
    .map(({ name, local }) => (name === local ? name : name + renaming + local))
    .sort();
}
