import { Node } from 'ts-morph';
import { ownEntryOf } from '../../tooling/own-package.ts';
import { requiredModule } from '../syntax/expressions.ts';
import type { Layout, StatementNode } from './layout.ts';

/** `typed-unique` or `typed-unique/lodash`. */
export type Entry = '' | '/lodash';

/** What a script already takes from one of our entries, in time for every site. */
export interface OwnImports {
  /** Local names by export name, and the whole module's under `*`. */
  readonly locals: ReadonlyMap<string, string>;
  /** The entries of braces that more names can join. */
  readonly braces: readonly Node[];
}

export function ownImportsOf(
  entry: Entry,
  { outline, system }: Layout,
  firstUse: number,
): OwnImports {
  const firstCode = outline.statements.find(({ kind }) => kind === 'code')?.start ?? Infinity;
  const isInTime = ({ node, end }: StatementNode): boolean =>
    Node.isImportDeclaration(node) || (system !== 'esm' && end <= Math.min(firstUse, firstCode));
  const targets = outline.statements.filter(isInTime).flatMap(({ node }) => targetsOf(node, entry));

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
        locals.set(
          element.getPropertyNameNode()?.getText() ?? element.getName(),
          element.getName(),
        );
      }
    }
  }
  return { locals, braces };
}

/** The names or braces to which a statement binds the values of an entry. */
function targetsOf(statement: Node, entry: Entry): (Node | undefined)[] {
  const isEntry = (specifier: string | undefined) => ownEntryOf(specifier ?? '') === entry;
  if (Node.isImportDeclaration(statement)) {
    const isWanted = isEntry(statement.getModuleSpecifierValue()) && !statement.isTypeOnly();
    return isWanted
      ? [statement.getNamespaceImport() ?? statement.getImportClause()?.getNamedBindings()]
      : [];
  }
  if (Node.isImportEqualsDeclaration(statement)) {
    const specifier = statement.getModuleReference().getFirstChild(Node.isStringLiteral);
    return isEntry(specifier?.getLiteralText()) && !statement.isTypeOnly()
      ? [statement.getNameNode()]
      : [];
  }
  const declarations = Node.isVariableStatement(statement) ? statement.getDeclarations() : [];
  return declarations
    .filter((declaration) => isEntry(requiredModule(declaration.getInitializer())))
    .map((declaration) => declaration.getNameNode());
}
