import { memoize } from 'es-toolkit/function';
import { Node, SymbolFlags, ts, type SourceFile } from 'ts-morph';
import { groupBy } from '../../tooling/group-by.ts';
import type { ScriptText } from '../../tooling/scripts/extract-scripts.ts';
import { isDeclaredName, isReference, isWrittenTo } from './names.ts';
import { nodeFinder, type NodeFinder } from './node-finder.ts';

/**
 * One module as it was before the migration, with its scopes but no types. It is parsed apart from
 * its project and never edited, so its nodes stay valid while edits are tried out on the project.
 */
export class Script implements ScriptText {
  readonly fileName: string;
  readonly text: string;
  readonly code: string;
  readonly outside: string;
  readonly #find: NodeFinder;
  readonly #words: Map<string, ts.Node[]>;
  readonly #referencesByDeclaration = memoize((word: string) => {
    const references = this.occurrencesOf(word).filter(Node.isIdentifier).filter(isReference);
    return groupBy(references, (name) => this.declarationsOf(name)[0]);
  });
  readonly #writesAmong = memoize((references: readonly Node[]) => references.filter(isWrittenTo));

  constructor(
    { fileName, text, code, outside }: ScriptText,
    readonly file: SourceFile,
  ) {
    this.fileName = fileName;
    this.text = text;
    this.code = code;
    this.outside = outside;
    this.#find = nodeFinder(file);
    this.#words = indexWords(file);
  }

  get isTypeScript(): boolean {
    return isTypeScriptFile(this.fileName);
  }

  /** The text of every identifier and string, once each. */
  get words(): string[] {
    return [...this.#words.keys()];
  }

  /** The identifiers and strings with this text, in source order. */
  occurrencesOf(word: string): Node[] {
    return (this.#words.get(word) ?? []).flatMap(
      (node) => this.#find({ start: node.getStart(), end: node.end }) ?? [],
    );
  }

  /** The identifiers that declare this name, in any scope. */
  declaredNames(name: string): Node[] {
    return this.occurrencesOf(name).filter(Node.isIdentifier).filter(isDeclaredName);
  }

  /** What a name refers to at its place. A global has no declarations. */
  declarationsOf(name: Node): Node[] {
    const checker = this.file.getProject().getTypeChecker();
    const meaning = SymbolFlags.Value | SymbolFlags.Alias;
    const declarations = checker.resolveName(textOf(name), name, meaning, false)?.getDeclarations();
    // In JavaScript, `name.field = 1` is recorded as one more declaration of the name.
    return (declarations ?? []).filter((declaration) => !Node.isIdentifier(declaration));
  }

  /** Every reference to the variable that a name declares or refers to. */
  referencesTo(name: Node): readonly Node[] {
    const [declaration] = this.declarationsOf(name);
    return this.#referencesByDeclaration(textOf(name)).get(declaration) ?? [];
  }

  /** Whether a variable can hold another value than the one it was declared with. */
  isReassigned(name: Node): boolean {
    const isRedeclared = this.declarationsOf(name).slice(1).some(Node.isVariableDeclaration);
    return isRedeclared || this.writesTo(name).length > 0;
  }

  writesTo(name: Node): readonly Node[] {
    return this.#writesAmong(this.referencesTo(name));
  }
}

export function isTypeScriptFile(fileName: string): boolean {
  return /\.[cm]?tsx?$/i.test(fileName);
}

function textOf(name: Node): string {
  return Node.isIdentifier(name) ? name.compilerNode.text : name.getText();
}

/**
 * Most of a file has nothing to do with lodash, and wrapping each of its nodes costs more than
 * parsing it. So this one walk reads the compiler's own nodes, and does so without recursion.
 */
function indexWords(file: SourceFile): Map<string, ts.Node[]> {
  const words: (ts.Identifier | ts.StringLiteralLike)[] = [];
  const pending: ts.Node[] = [file.compilerNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) words.push(node);
    node.forEachChild((child) => void pending.push(child));
  }
  // The last child was taken first.
  return groupBy(words.reverse(), ({ text }) => text);
}
