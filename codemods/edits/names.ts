import { memoize } from 'es-toolkit/function';
import { Node } from 'ts-morph';
import { freeName } from '../../tooling/free-name.ts';
import type { Binding } from '../../tooling/imports/statement.ts';
import { ownEntryOf } from '../../tooling/own-package.ts';
import type { Site } from '../sites/site.ts';
import { statementOf } from '../syntax/declarations.ts';
import { requiredModule } from '../syntax/expressions.ts';
import { isDeclaredName, isReference } from '../syntax/names.ts';
import type { Layout, StatementNode } from './layout.ts';

const NAMESPACES: Record<Entry, string> = { '': 'typedUnique', '/lodash': 'typedUniqueLodash' };

/** `typed-unique` or `typed-unique/lodash`. */
export type Entry = '' | '/lodash';

/** What a script already takes from one of our entries, in time for every site. */
export interface OwnImports {
  /** Local names by export name, and the whole module's under `*`. */
  readonly locals: ReadonlyMap<string, string>;
  /** The entries of braces that more names can join. */
  readonly braces: readonly Node[];
}

/** Gives new code names that mean the same in every scope of a script, and notes what to import. */
export class Names {
  readonly existing: Record<Entry, OwnImports>;
  /** What has to be imported, by local name. */
  readonly #needed = new Map<string, Binding & { readonly entry: Entry }>();
  readonly #wordsOutside: ReadonlySet<string>;
  readonly #isInUse = memoize((name: string) => this.#staysInUse(name));
  readonly #references = new Map<string, string>();

  /** @param removed The names of the lodash variables that go away, which can be used again. */
  constructor(
    readonly layout: Layout,
    firstUse: number,
    readonly removed: ReadonlySet<Node>,
  ) {
    this.#wordsOutside = new Set(layout.script.outside.match(/[\w$]+/g));
    this.existing = {
      '': ownImportsOf('', layout, firstUse),
      '/lodash': ownImportsOf('/lodash', layout, firstUse),
    };
  }

  /** How to refer to an export: `uniqueBy`, `typedUniqueBy` or `typedUnique.uniqueBy`. */
  of(name: string, entry: Entry = ''): string {
    const key = `${entry} ${name}`;
    const reference = this.#references.get(key) ?? this.#chooseReference(name, entry);
    this.#references.set(key, reference);
    return reference;
  }

  /** How to refer to the drop-in for a site. A variable that loses lodash's function gets ours. */
  ofDropIn({ name, shape }: Site): string {
    const { script, block, system } = this.layout;
    const reference = 'reference' in shape ? shape.reference : undefined;
    const [declaration] = Node.isIdentifier(reference) ? script.declarationsOf(reference) : [];
    const variable =
      declaration && [...this.removed].find((each) => each.getParent() === declaration);
    const local = variable?.getText() ?? '';
    const canKeepName =
      variable !== undefined &&
      statementOf(variable).getParent() === block &&
      (this.#needed.get(local)?.name ?? name) === name &&
      system !== 'import-equals';
    return canKeepName ? this.#import({ entry: '/lodash', name, local }) : this.of(name, '/lodash');
  }

  /** A name for a parameter: the first of these that the script does not use. */
  unused(...candidates: [string, ...string[]]): string {
    const isTaken = (name: string): boolean => this.#isTaken(name);
    return candidates.find((name) => !isTaken(name)) ?? freeName(candidates[0], isTaken);
  }

  neededFrom(entry: Entry): Binding[] {
    return [...this.#needed.values()].filter((binding) => binding.entry === entry);
  }

  #chooseReference(name: string, entry: Entry): string {
    const local = this.#imported(name, entry);
    if (local) return local;
    const isTaken = (candidate: string): boolean => this.#isTaken(candidate, name);
    if (name === '*')
      return this.#import({ entry, name, local: freeName(NAMESPACES[entry], isTaken) });
    const usesNamespace = this.layout.system === 'import-equals' || this.#imported('*', entry);
    if (usesNamespace) return `${this.of('*', entry)}.${name}`;
    return this.#import({ entry, name, local: freeName(name, isTaken) });
  }

  #import(binding: Binding & { readonly entry: Entry }): string {
    this.#needed.set(binding.local, binding);
    return binding.local;
  }

  /** The name under which an export is imported already, unless some scope shadows that. */
  #imported(name: string, entry: Entry): string | undefined {
    const local = this.existing[entry].locals.get(name);
    return local && this.layout.script.declaredNames(local).length === 1 ? local : undefined;
  }

  /** @param exportName The export that wants the name, and may share it with itself. */
  #isTaken(name: string, exportName?: string): boolean {
    const holder = this.#needed.get(name);
    return holder ? holder.name !== exportName : this.#isInUse(name);
  }

  #staysInUse(name: string): boolean {
    const { script } = this.layout;
    const stays = (word: Node): boolean =>
      isDeclaredName(word)
        ? !this.removed.has(word)
        : isReference(word) && script.declarationsOf(word).length === 0;
    return (
      this.#wordsOutside.has(name) ||
      script.occurrencesOf(name).filter(Node.isIdentifier).some(stays)
    );
  }
}

function ownImportsOf(entry: Entry, { outline, system }: Layout, firstUse: number): OwnImports {
  const firstCode = outline.statements.find(({ kind }) => kind === 'code')?.start ?? Infinity;
  const isInTime = ({ node, end }: StatementNode): boolean =>
    Node.isImportDeclaration(node) || (system !== 'esm' && end <= Math.min(firstUse, firstCode));
  const targets = outline.statements.filter(isInTime).flatMap((each) => targetsOf(each, entry));

  const locals = new Map<string, string>();
  let braces: readonly Node[] = [];
  for (const target of targets) {
    if (Node.isIdentifier(target)) {
      locals.set('*', target.getText());
    } else if (Node.isNamedImports(target)) {
      braces = target.getElements();
      for (const element of target.getElements().filter((each) => !each.isTypeOnly())) {
        locals.set(element.getName(), element.getAliasNode()?.getText() ?? element.getName());
      }
    } else if (Node.isObjectBindingPattern(target)) {
      braces = target.getElements();
      for (const element of target.getElements()) {
        const local = element.getName();
        locals.set(element.getPropertyNameNode()?.getText() ?? local, local);
      }
    }
  }
  return { locals, braces };
}

/** The names or braces to which a statement binds the values of an entry. */
function targetsOf({ node, specifier }: StatementNode, entry: Entry): (Node | undefined)[] {
  const isEntry = (module = '') => ownEntryOf(module) === entry;
  if (Node.isImportDeclaration(node) || Node.isImportEqualsDeclaration(node)) {
    if (!isEntry(specifier) || node.isTypeOnly()) return [];
    if (Node.isImportEqualsDeclaration(node)) return [node.getNameNode()];
    return [node.getNamespaceImport() ?? node.getImportClause()?.getNamedBindings()];
  }
  const declarations = Node.isVariableStatement(node) ? node.getDeclarations() : [];
  return declarations
    .filter((declaration) => isEntry(requiredModule(declaration.getInitializer())))
    .map((declaration) => declaration.getNameNode());
}
