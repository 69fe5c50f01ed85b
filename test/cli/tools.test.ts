/** Where the tools come from when the package stands alone, as it does under `npx`. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LINT_TOOLSET } from '../../cli/lint/linter.ts';
import { MIGRATE_TOOLSET } from '../../cli/migrate/command.ts';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT, userProject } from '../user-project.ts';
import { binIn, findingsIn, runCommand } from './run.ts';
import { FAULTY, RULE, tsconfig } from './sources.ts';

const root = userProject({}, ['typed-unique']).pathOf('node_modules/typed-unique');

/** A machine with an empty cache, whose npm needs no network. */
function machine(extraEnv = {}) {
  const home = userProject({ 'npm.log': '' });
  fs.symlinkSync(join(import.meta.dirname, 'fixtures/npm.cjs'), home.pathOf('bin/npm'));
  const env = {
    PATH: [home.pathOf('bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
    XDG_CACHE_HOME: home.cwd,
    FAKE_NPM_LOG: home.pathOf('npm.log'),
    ...extraEnv,
  };
  return {
    options: { root, env },
    installs: () => home.read('npm.log').match(/.+/g) ?? [],
    cached: () => fs.readdirSync(home.pathOf('typed-unique')),
    home,
  };
}

/** A project with a package of each given version, of which nothing but the manifest is there. */
const projectWith = (versions) =>
  userProject(
    Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [
        `node_modules/${name}/package.json`,
        JSON.stringify(typeof version === 'string' ? { version } : version),
      ]),
    ),
  );

test.each([...LINT_TOOLSET.tools, ...MIGRATE_TOOLSET.tools])(
  '$name is pinned as tested',
  (tool) => {
    const tested = fs.readFileSync(join(ROOT, 'node_modules', tool.name, 'package.json'), 'utf8');
    expect(tool.pinned).toBe(JSON.parse(tested).version);
  },
);

test('help and the version need no tool', () => {
  const run = (...args) => runCommand(userProject(), args, machine().options);
  expect(run('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect(run('lint', '--help').stdout).toMatch(/^Usage: typed-unique lint/);
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('npx typed-unique') });
});

describe('with nobody to ask', () => {
  test.each([
    [['package-lock.json'], 'npm install -D ts-morph@28'],
    [['yarn.lock'], 'yarn add -D ts-morph@28'],
    [['bun.lock'], 'bun add -D ts-morph@28'],
    [['pnpm-lock.yaml', 'pnpm-workspace.yaml'], 'pnpm add -D -w ts-morph@28'],
  ])('a project with %j gets the line %s', (files, line) => {
    const { options, installs } = machine();
    const project = userProject(Object.fromEntries(files.map((file) => [file, ''])));
    expect(runCommand(project, ['migrate'], options)).toEqual({
      status: 2,
      stdout: '',
      stderr: `error migrate needs ts-morph, which is not installed
  Run again with --yes to fetch what it needs into a cache, which leaves your project as it is.
  Or install with: ${line}
`,
    });
    expect(installs()).toEqual([]);
  });

  const PARSER = '@typescript-eslint/parser';
  const FITTING = { eslint: '9.0.0', [PARSER]: '8.0.0', typescript: '5.4.2' };
  test.each([
    ['migrate', { 'ts-morph': '24.0.0' }, 'ts-morph 28 or later, and found 24.0.0'],
    ['lint', {}, `eslint, ${PARSER} and typescript, which are not installed`],
    [
      'lint',
      { eslint: '8.57.1', typescript: '5.9.3' },
      `eslint 9 or later, and found 8.57.1; and ${PARSER}, which is not installed`,
    ],
    [
      'lint',
      { ...FITTING, typescript: '7.0.0-beta' },
      'typescript 5.4 or later but below 7, and found 7.0.0-beta',
    ],
    [
      'lint',
      { ...FITTING, [PARSER]: { version: '8.0.0', peerDependencies: { eslint: '^8' } } },
      `a ${PARSER} that supports eslint 9.0.0, and found 8.0.0`,
    ],
  ])('%s beside %j says what it needs', (command, versions, need) => {
    const { status, stderr } = runCommand(projectWith(versions), [command], machine().options);
    expect([status, stderr.split('\n')[0]]).toEqual([2, `error ${command} needs ${need}`]);
  });
});

test("a project's own tools are used, and nothing is fetched", () => {
  const { options, installs } = machine();
  const project = userProject({ 'tsconfig.json': tsconfig(), 'a.ts': FAULTY }, [
    'typescript-eslint',
  ]);
  project.add('eslint', 'eslint-9');
  expect(findingsIn(project, ['--yes'], options).findings).toEqual([`a.ts:1 ${RULE}`]);
  expect(installs()).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('fetching', () => {
  test('--yes fills the cache once, with no scripts, and leaves the project alone', () => {
    const { options, installs } = machine({
      npm_config_global: 'true',
      npm_config_allow_scripts: 'a',
    });
    const project = userProject({ 'tsconfig.json': tsconfig(), 'a.ts': FAULTY });
    const found = { status: 1, findings: [`a.ts:1 ${RULE}`] };
    expect(findingsIn(project, ['--yes'], options)).toMatchObject(found);
    expect(findingsIn(project, [], options)).toEqual({ ...found, stderr: '' });
    expect(installs()).toEqual([expect.stringContaining('--ignore-scripts')]);
    expect(fs.readdirSync(project.cwd)).toEqual(['a.ts', 'tsconfig.json']);
  });

  test('runs side by side leave one whole toolset, which is replaced if it is damaged', async () => {
    const { options, cached, home } = machine();
    const { cwd } = userProject();
    const start = () =>
      once(spawn(process.execPath, [binIn(root), 'migrate', '-y'], { ...options, cwd }), 'exit');
    const statuses = (await Promise.all([start(), start(), start()])).map(([status]) => status);
    expect(statuses).toEqual([0, 0, 0]);
    expect(cached()).toHaveLength(1);

    fs.rmSync(home.pathOf(`typed-unique/${cached()[0]}/node_modules`), { recursive: true });
    expect(runCommand({ cwd }, ['migrate'], options).status).toBe(2);
    expect(runCommand({ cwd }, ['migrate', '--yes'], options).status).toBe(0);
  });

  test("a failed fetch shows npm's reason, and leaves nothing behind", () => {
    const { options, cached } = machine({ FAKE_NPM_ERROR: 'npm error code ENOTFOUND' });
    const { status, stderr } = runCommand(userProject(), ['migrate', '--yes'], options);
    expect(status).toBe(2);
    expect(stderr).toContain('error npm could not fetch the tools\n  npm error code ENOTFOUND\n');
    expect(cached()).toEqual([]);
  });

  test.each([
    [{ PATH: '' }, 'fetching needs npm, which is not on the PATH'],
    [{ XDG_CACHE_HOME: import.meta.filename }, 'Set XDG_CACHE_HOME to a folder'],
  ])('with %j it says why it cannot', (env, reason) => {
    const { status, stderr } = runCommand(userProject(), ['migrate', '-y'], machine(env).options);
    expect(status).toBe(2);
    expect(stderr).toContain(reason);
  });

  // util-linux's `script` gives the command a real terminal.
  test.runIf(process.platform === 'linux').each([
    ['\n', 0, 1],
    ['no\n', 2, 0],
  ])('on a terminal it asks, and the answer %j exits %i', (input, status, fetches) => {
    const { options, installs } = machine({ TERM: 'xterm' });
    const { cwd } = userProject({ 'a.js': '' });
    const command = `"${process.execPath}" "${binIn(root)}" migrate`;
    const run = spawnSync('script', ['-qec', command, '/dev/null'], { ...options, cwd, input });
    expect(String(run.stdout)).toMatch(/Fetch ts-morph@28.* \[Y\/n\]/);
    expect([run.status, installs().length]).toEqual([status, fetches]);
  });

  test('a mistyped path fetches nothing', () => {
    const { options, installs } = machine();
    expect(runCommand(userProject(), ['lint', 'scr', '--yes'], options).status).toBe(2);
    expect(installs()).toEqual([]);
  });
});
