import ts from 'typescript';

/**
 * tsd demands identical types through its own compiler; to any other, `expectType` asks only for an
 * assignable one. This stand-in makes every compiler as strict.
 */
const EXPECT_TYPE = `
type Identical<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? [] : [mismatch: A];
declare function expectType<Expected>(): <Actual>(actual: Actual, ...check: Identical<Actual, Expected>) => void;
`;

/** Rewrites a tsd test so that it needs no tsd. Every line keeps its number. */
export function withExactExpectations(source: string) {
  const argumentLists: number[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      argumentLists.push(node.arguments.pos);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest, true));

  const curried = argumentLists
    .sort((a, b) => b - a)
    .reduce((text, at) => `${text.slice(0, at)})(${text.slice(at)}`, source);
  return curried.replace("import { expectType } from 'tsd';", '') + EXPECT_TYPE;
}
