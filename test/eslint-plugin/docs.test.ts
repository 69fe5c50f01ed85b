import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { lint } from './lint.ts';
import { typedParser } from './project.ts';
import { ROOT } from '../user-project.ts';

function examples(rule, heading) {
  const page = readFileSync(join(ROOT, `docs/rules/${rule}.md`), 'utf8');
  const section = page.split(/^## /m).find((text) => text.startsWith(heading));
  return Array.from(section.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);
}

const ruleIds = (code) => lint(code, { parser: typedParser }).map(({ ruleId }) => ruleId);

describe.each(Object.keys(plugin.rules))('the page of %s', (rule) => {
  it('has wrong examples that each get one report, from this rule', () => {
    // A dedupe that is wrong may be slow as well.
    const isWanted = (id) => rule === 'prefer-unique-by' || id !== 'typed-unique/prefer-unique-by';
    const reports = examples(rule, 'Wrong').map((code) => ruleIds(code).filter(isWanted));
    expect(new Set(reports.map(String))).toEqual(new Set([`typed-unique/${rule}`]));
  });

  it('has right examples that no rule reports', () => {
    expect(new Set(examples(rule, 'Right').map(ruleIds).map(String))).toEqual(new Set(['']));
  });
});

it('has the rule table and page headers that the generator writes', () => {
  const generator = 'node_modules/eslint-doc-generator/dist/bin/eslint-doc-generator.js';
  const args = [generator, 'dist/eslint-plugin/index.cjs', '--check'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
