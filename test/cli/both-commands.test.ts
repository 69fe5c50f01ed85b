/** What `lint` and `migrate` must do alike. */
import { spawnSync } from 'node:child_process';
import { existsSync, openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROOT, userProject } from '../user-project.ts';
import { binIn, runCommand } from './run.ts';
import { FAULTY, tsconfig } from './sources.ts';

/** Each command has something to say of it. */
const BOTH = `import { uniq } from 'lodash';\nexport const ids = uniq([1]);\n${FAULTY}`;

const COMMANDS = [
  {
    args: ['lint', '--format=json'],
    filesIn: (report) => report.filter(({ errorCount }) => errorCount).map((each) => each.filePath),
  },
  {
    args: ['migrate', '--check', '--json'],
    filesIn: (report) => report.sites.map(({ file }) => file),
  },
];

describe.each(COMMANDS)('$args.0', ({ args, filesIn }) => {
  function run(files, more = [], env = {}) {
    const project = userProject({ 'tsconfig.json': tsconfig(), ...files });
    const { status, stdout, stderr } = runCommand(project, [...args, ...more], { env });
    const report = JSON.parse(stdout);
    return {
      status,
      handled: filesIn(report).map((file) => file.replace(`${project.cwd}/`, '')),
      told:
        stderr + (report.errors ?? []).map(({ file, message }) => `${file}: ${message}\n`).join(''),
    };
  }

  test('a named script is taken, and what is skipped gets a note', () => {
    const files = { 'bin/run': `#!/usr/bin/env node\n${BOTH}`, 'b.TS': BOTH, 'notes.md': BOTH };
    const traced = { ...files, 'tsconfig.json': tsconfig({ traceResolution: true }) };
    expect(run(traced, [...Object.keys(files), '--ignore', 'tpyo'])).toEqual({
      status: 1,
      handled: ['b.TS', 'bin/run'],
      told: `note notes.md: skipped, as it is not a source file
note --ignore tpyo matches no source file
`,
    });
  });

  test('the limit on depth is the stated one', () => {
    const joined = (count) => `${BOTH}export const text = ${Array(count).fill("'a'").join(' + ')};`;
    const nested = (count) => `${BOTH}${'f('.repeat(count)}${')'.repeat(count)};`;
    const { status, handled, told } = run({
      'branches.js': BOTH + Array(900).fill('if (f()) g();').join(' else '),
      'joined.js': joined(1100),
      'joined-most.js': joined(3900),
      'joined-over.js': joined(4100),
      'nested-most.js': nested(990),
      'nested-over.js': nested(1010),
    });
    expect(handled).toEqual(['branches.js', 'joined-most.js', 'joined.js', 'nested-most.js']);
    expect(told.match(/\S+(?=: the source is nested too deeply)/g)).toEqual([
      'joined-over.js',
      'nested-over.js',
    ]);
    expect(status).toBe(2);
  });

  test('a file too large for the heap is named, and the rest is done', () => {
    const data = `${BOTH}export const data = [${'{ id: 1, tags: [1, 2] },\n'.repeat(85_000)}];`;
    const files = { 'a.ts': `import './data';\n${BOTH}`, 'data.ts': data };
    expect(run(files, [], { NODE_OPTIONS: '--max-old-space-size=256' })).toEqual({
      status: 2,
      handled: ['a.ts'],
      told: expect.stringContaining('data.ts: skipped: too large for the memory at hand'),
    });
  });

  test('a tsconfig with a null in it is named, and the other projects are done', () => {
    const odd = { 'odd/tsconfig.json': tsconfig({ paths: { lodash: null } }), 'odd/b.ts': BOTH };
    expect(run({ 'a.ts': BOTH, ...odd })).toEqual({
      status: 2,
      handled: expect.arrayContaining(['a.ts']),
      told: expect.stringContaining('odd/tsconfig.json cannot be parsed'),
    });
  });

  test.runIf(existsSync('/dev/full'))('a full standard output is an error', () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
    const options = { cwd: userProject({ 'a.d.ts': '' }).cwd, stdio, encoding: 'utf8' };
    expect(spawnSync(process.execPath, [binIn(ROOT), ...args], options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write the report: no space left on device\n'),
    });
  });
});
