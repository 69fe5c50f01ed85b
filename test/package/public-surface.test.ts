/** After a deliberate change, run `npx vitest run public-surface --update` and read the diff. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import _ from 'lodash';
import plugin from 'typed-unique/eslint-plugin';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../user-project.ts';

const block = (language, text) => `\`\`\`${language}\n${text.trim()}\n\`\`\``;

/** Every declaration that an entry's types reach, less comments and the bundler's own wiring. */
function declarationsOf(path, seen) {
  if (seen.has(path)) return [];
  seen.add(path);
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ removeComments: true });
  return file.statements.flatMap((statement) => {
    const from = statement.moduleSpecifier?.text;
    if (from?.startsWith('.')) {
      return declarationsOf(join(dirname(path), from.replace(/\.([cm])js$/, '.d.$1ts')), seen);
    }
    if (ts.isExportDeclaration(statement)) return [];
    return printer.printNode(ts.EmitHint.Unspecified, statement, file);
  });
}

function entrySections() {
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.import);
  const pathOf = (target) => join(ROOT, target.import.types);
  const program = ts.createProgram(
    entries.map(([, target]) => pathOf(target)),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const seen = new Set();
  return entries.flatMap(([entry, target]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(pathOf(target)));
    const names = checker.getExportsOfModule(module).map(({ name }) => `\`${name}\``);
    return [
      `## ${entry.replace('.', manifest.name)}`,
      `Exports: ${names.sort().join(', ') || 'nothing'}`,
      block('ts', declarationsOf(pathOf(target), seen).sort().join('\n')),
    ];
  });
}

test('the public surface is what the report says', async () => {
  const rules = _.mapValues(plugin.rules, ({ meta }) => ({
    ..._.pick(meta, 'fixable', 'hasSuggestions', 'schema', 'defaultOptions'),
    messageIds: Object.keys(meta.messages),
  }));
  const presets = _.mapValues(plugin.configs, 'rules');
  const help = execFileSync(process.execPath, [join(ROOT, manifest.bin['typed-unique']), '--help']);
  const report = [
    '# Public surface',
    'Written by `public-surface.test.ts`. Each declaration stands under the first entry to reach it.',
    ...entrySections(),
    '## Rules and presets',
    block('json', JSON.stringify({ rules, presets }, null, 2)),
    '## Command',
    block('text', String(help)),
  ];
  await expect(`${report.join('\n\n')}\n`).toMatchFileSnapshot('public-surface.md');
});
