import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { ROOT } from '../user-project.ts';

const STATED_RESULT = /\/\/ => (.*)/g;

function blocksIn(path, clean = (text) => text) {
  const text = clean(readFileSync(join(ROOT, path), 'utf8'));
  return [...text.matchAll(/^( *)```ts\n(.*?)^\1```$/gms)].map((match) => ({
    place: `${path}:${text.slice(0, match.index).split('\n').length}`,
    code: match[2],
  }));
}

/** A JSDoc example leaves out its imports, so it gets those of the given names that it uses. */
function withImports({ place, code }, namesByEntry) {
  const imports = Object.entries(namesByEntry).flatMap(([entry, names]) =>
    names
      .filter((name) => new RegExp(`(?<!\\w|[^.]\\.)${name}\\b`).test(code))
      .filter((name) => !new RegExp(`import [^;]*\\b${name}\\b`).test(code))
      .map((name) => `import { ${name} } from '${entry}';`),
  );
  return { place, code: `${imports.join(' ')}\n${code}` };
}

/** The `ts` blocks of the Markdown files and of the JSDoc comments. */
export function findExamples(namesByEntry) {
  const glob = (...patterns) => globSync(patterns, { cwd: ROOT }).sort();
  const uncomment = (text) => text.replace(/^ *\* ?/gm, '');
  return [
    ...glob('*.md', 'docs/**/*.md').flatMap((path) => blocksIn(path)),
    ...glob('{src,codemods,eslint-plugin}/**/*.ts')
      .flatMap((path) => blocksIn(path, uncomment))
      .map((example) => withImports(example, namesByEntry)),
  ];
}

export const countStatedResults = (code) => code.match(STATED_RESULT)?.length ?? 0;

/** Turns each `expression; // => result`, on one line or two, into a call of `check`. */
export function toCheckedScript(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const statements = [];
  (function collect(node) {
    ts.forEachChild(node, collect);
    if (ts.isExpressionStatement(node)) statements.push(node);
  })(file);
  for (const statement of statements.sort((a, b) => b.end - a.end)) {
    const [, result] = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end)) ?? [];
    if (result === undefined) continue;
    const call = `check((${statement.expression.getText(file)}), ${result});`;
    code = code.slice(0, statement.getStart(file)) + call + code.slice(statement.end);
  }
  return ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });
}
