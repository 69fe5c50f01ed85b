/** The uses of lodash that are no expression to rewrite, and can only be reported. */
import { ts } from 'ts-morph';
import { isDedupeMethodName } from '../../tooling/lodash.ts';
import { asMember, descendants, isExported, isOperation, loadedModule } from '../source/syntax.ts';
import { targetOf } from './assignments.ts';
import type { Scope } from './evaluation.ts';
import { RE_EXPORTED } from './function-usage.ts';
import { memberOf, moduleOrigin, type Origin } from './origins.ts';
import type { Outcome } from './site.ts';

const MOCKS_MODULE = /^(?:mock|doMock|setMock|unstable_mockModule)$/;
const MOCKS_FUNCTION = /^(?:spyOn|spy|stub|replace|method)$/;
const MOCKED = 'it is mocked or replaced here, which has no effect on migrated code';
const NAME_OR_MEMBER = /(?<![\w$]|[^.]\.)([\w$]+)(?:\s*\??\.\s*(\w+))?(\s*[(),}])?/g;

/** Where the file swaps a dedupe function for another. */
export function findMocks(scope: Scope): Outcome[] {
  return scope.script.nodes.flatMap((node) => report(node, mockedBy(node, scope), MOCKED));
}

export function findReExports({ script, origins }: Scope): Outcome[] {
  // A function that is exported as a value is a site like any other.
  const libraryIn = (node: ts.Node): Origin | undefined => {
    const origin = origins.of(node);
    return origin?.kind === 'library' ? origin : undefined;
  };
  return script.nodes.flatMap((node) => {
    if (ts.isExportDeclaration(node)) {
      const module = moduleOrigin(node.moduleSpecifier, node);
      const clause = node.exportClause;
      if (!clause || !ts.isNamedExports(clause)) return report(node, module, RE_EXPORTED);
      return clause.elements.flatMap((element) => {
        const name = element.propertyName ?? element.name;
        const origin = node.moduleSpecifier ? memberOf(module, name) : libraryIn(name);
        return report(element, origin, RE_EXPORTED);
      });
    }
    const exported = exportedValueOf(node);
    if (exported) return report(node, libraryIn(exported), RE_EXPORTED);
    const isBinding = ts.isBindingElement(node) || ts.isImportEqualsDeclaration(node);
    return isBinding && isExported(node) ? report(node, origins.of(node), RE_EXPORTED) : [];
  });
}

/** Uses in the template of a component, whose language is the framework's own. */
export function findTemplateUses(
  { script, origins }: Scope,
  bindings: ReadonlyMap<string, ts.Node>,
): Outcome[] {
  return [...script.outside.matchAll(NAME_OR_MEMBER)].flatMap((match) => {
    const [, word = '', member, punctuation] = match;
    const binding = bindings.get(word);
    const origin = binding && origins.of(binding);
    const name = origin?.kind === 'library' ? member : origin?.name;
    // Without the punctuation, "union" may well be prose.
    if (!name || !isDedupeMethodName(name) || !punctuation) return [];
    const reason = 'it is used outside the script, in a template or a Flow type';
    return [{ name, position: match.index, reason }];
  });
}

function exportedValueOf(node: ts.Node): ts.Node | undefined {
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isVariableDeclaration(node)) return isExported(node) ? node.initializer : undefined;
  const isAssignment = isOperation(node, ts.SyntaxKind.EqualsToken);
  return isAssignment && /^(?:module\.)?exports\b/.test(node.left.getText())
    ? node.right
    : undefined;
}

function mockedBy(node: ts.Node, { origins }: Scope): Origin | undefined {
  const target = targetOf(node);
  if (target) {
    const origin = asMember(target) && origins.of(target);
    return origin?.kind === 'function' ? origin : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const [subject, detail] = node.arguments;
  const method = asMember(node.expression)?.name.text;
  if (!subject || !method) return undefined;
  if (MOCKS_FUNCTION.test(method) && detail) return memberOf(origins.of(subject), detail);
  if (!MOCKS_MODULE.test(method)) return undefined;
  const origin = moduleOrigin(loadedModule(subject) ?? subject, node);
  // A factory that names no dedupe function passes the real ones on, or has none.
  const namesDedupe = (factory: ts.Node): boolean =>
    descendants(factory).some((part) => ts.isIdentifier(part) && isDedupeMethodName(part.text));
  return origin?.kind === 'library' && detail && !namesDedupe(detail) ? undefined : origin;
}

function report(node: ts.Node, origin: Origin | undefined, reason: string): Outcome[] {
  if (!origin) return [];
  const name = origin.kind === 'library' ? origin.module.packageName : (origin.name ?? '');
  const holdsDedupe = origin.kind === 'library' || isDedupeMethodName(name);
  return holdsDedupe ? [{ name, position: node.getStart(), reason }] : [];
}
