/**
 * The packed package, used as a new user would under each package manager and runtime. It fetches
 * them all from the registry that npm is set to use, and takes some minutes. Build first.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { dedupesDaysFrom, DAYS, RULE } from '../cli/sources.ts';
import { ROOT, userProject } from '../user-project.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

const TOOLS = ['eslint@10', '@typescript-eslint/parser@8', 'typescript@6', 'ts-morph@28'];

/** In a command line, TARBALL stands for the packed package, and REGISTRY for npm's registry. */
const MANAGERS = {
  npm: {
    once: 'npx --yes file:TARBALL',
    add: 'npm install',
    bin: 'npx typed-unique',
  },
  pnpm: {
    program: 'pnpm@10',
    once: 'pnpm dlx TARBALL',
    add: 'pnpm add',
    bin: 'pnpm typed-unique',
  },
  'Yarn 1': {
    program: 'yarn@1',
    // Some of ESLint's dependencies ask for a newer Node than they need, which Yarn 1 enforces.
    add: 'yarn add --ignore-engines --non-interactive --registry REGISTRY',
    bin: 'yarn --silent typed-unique',
  },
  "Yarn with Plug'n'Play": {
    program: '@yarnpkg/cli-dist@4',
    once: 'yarn dlx --quiet typed-unique@file:TARBALL',
    add: 'yarn add',
    bin: 'yarn typed-unique',
    script: 'yarn node',
  },
  Bun: {
    program: 'bun@1',
    once: 'bunx --bun --package TARBALL typed-unique',
    add: 'bun add',
    bin: 'bunx --bun typed-unique',
    script: 'bun',
  },
};

const SOURCES = {
  'package.json': '{}',
  'src/days.ts': DAYS,
  'src/faulty.ts': dedupesDaysFrom('./days'),
  'src/ids.js': "import { uniq } from 'lodash';\nexport const ids = uniq([1, 1]);\n",
  'check.cjs': readFileSync(fixture('runtime-check.cjs')),
};

const store = userProject();
let tarball;
let registry;

beforeAll(() => {
  store.output('npm', 'pack', ROOT, '--ignore-scripts');
  tarball = join(store.cwd, readdirSync(store.cwd)[0]);
  registry = store.output('npm', 'config', 'get', 'registry').trim().replace(/\/$/, '');
});

/** Installs a program from its makers' npm package, and gives the folder of its commands. */
function installProgram(spec) {
  const home = userProject({ 'package.json': '{}' });
  home.output('npm', 'install', '--prefer-offline', '--no-audit', spec);
  return join(home.cwd, 'node_modules/.bin');
}

/** A project on a machine that has these programs, and has never fetched a tool. */
function newUser(programs = '', files = {}) {
  const project = userProject({ ...SOURCES, ...files });
  const cache = userProject();
  const env = [
    `PATH=${[programs, process.env.PATH].filter(Boolean).join(delimiter)}`,
    `XDG_CACHE_HOME=${cache.cwd}`,
    `YARN_NPM_REGISTRY_SERVER=${registry}`,
    `YARN_GLOBAL_FOLDER=${cache.pathOf('yarn-berry')}`,
    'YARN_ENABLE_TELEMETRY=0',
    'DENO_NO_UPDATE_CHECK=1',
    'DO_NOT_TRACK=1',
  ];
  const words = (line) =>
    line.split(' ').map((word) => word.replace('TARBALL', tarball).replace('REGISTRY', registry));
  return {
    ...project,
    run: (line) => project.run('env', ...env, ...words(line)),
    output: (line) => project.output('env', ...env, ...words(line)),
    hasFetchedTools: () => readdirSync(cache.cwd).includes('typed-unique'),
  };
}

function expectBothCommandsToWork(user, command, flags = '') {
  const lint = user.run(`${command} lint src${flags}`);
  expect(lint.stdout, lint.stderr).toMatch(new RegExp(`faulty\\.ts[^]* 2:\\d+ .*${RULE}`));
  expect(lint.status).toBe(1);
  user.output(`${command} migrate src${flags}`);
  expect(user.read('src/ids.js')).toContain('uniqueBy([1, 1])');
}

describe.each(Object.entries(MANAGERS))('%s', (_name, manager) => {
  const { program, once: runOnce, add, bin, script = 'node' } = manager;
  let programs;
  beforeAll(() => {
    programs = program && installProgram(program);
  });

  test.runIf(runOnce)('runs both commands with nothing installed', () => {
    const user = newUser(programs);
    expectBothCommandsToWork(user, runOnce, ' --yes');
    expect(user.hasFetchedTools()).toBe(true);
    expect(readdirSync(user.cwd).sort()).toEqual(['check.cjs', 'package.json', 'src']);
  });

  test("runs the runtime, and both commands on the project's own tools", () => {
    const user = newUser(programs);
    user.output(`${add} typed-unique@file:TARBALL ${TOOLS.join(' ')}`);
    expect(user.output(`${script} check.cjs`)).toBe('ok\n');
    expectBothCommandsToWork(user, bin);
    expect(user.hasFetchedTools()).toBe(false);
  });
});

describe('Deno', () => {
  let programs;
  let server;
  let files;
  // Deno installs no tarball, so the package comes from a registry of its own on this machine.
  beforeAll(async () => {
    programs = installProgram('deno@2');
    server = spawn(process.execPath, [
      fixture('registry.mjs'),
      tarball,
      join(ROOT, 'package.json'),
    ]);
    const [address] = await once(server.stdout, 'data');
    files = { '.npmrc': `registry=${String(address)}` };
  });
  afterAll(() => server?.kill());

  test('runs both commands with nothing installed', () => {
    const user = newUser(programs, files);
    expectBothCommandsToWork(user, 'deno run -A npm:typed-unique', ' --yes');
  });

  test('runs the runtime', () => {
    const user = newUser(programs, files);
    user.output('deno add npm:typed-unique');
    expect(user.output('deno run --allow-read check.cjs')).toBe('ok\n');
  });
});

describe('fetching under npx', () => {
  test("works with allow-scripts in the user's npmrc", () => {
    const user = newUser('', { npmrc: `registry=${registry}\nallow-scripts=esbuild` });
    const npx = `npm_config_userconfig=${user.pathOf('npmrc')} npx --yes file:TARBALL`;
    user.output(`${npx} migrate src --yes`);
    expect(user.hasFetchedTools()).toBe(true);
  });

  test("says what to install when the project's private registry refuses", async () => {
    const args = [fixture('registry.mjs'), tarball, join(ROOT, 'package.json')];
    const server = spawn(process.execPath, args);
    onTestFinished(() => server.kill());
    const address = String((await once(server.stdout, 'data'))[0]);
    const token = `${address.replace('http:', '')}:_authToken=made-up-token`;
    const user = newUser('', { '.npmrc': `registry=${address}\n${token}` });
    const { status, stderr } = user.run('npx --yes typed-unique migrate src --yes');
    expect([status, stderr]).toEqual([2, expect.stringContaining('npm install -D ts-morph@28')]);
    expect(stderr).not.toContain('made-up-token');
  });
});

test('it installs beside ESLint 8.57, ts-morph 24 and TypeScript 7, and says what it needs', () => {
  const user = newUser();
  user.output('npm install --strict-peer-deps eslint@8.57 ts-morph@24 typescript@7');
  user.output('npm install --strict-peer-deps TARBALL');
  expect(user.output('node check.cjs')).toBe('ok\n');
  expect(user.run('npx typed-unique lint').stderr).toContain('eslint 9 or later, and found 8.57');
  expect(user.run('npx typed-unique migrate').stderr).toContain('28 or later, and found 24');
  expectBothCommandsToWork(user, 'npx typed-unique', ' --yes');
});

test('lint runs on the oldest tools that it accepts', () => {
  const user = newUser();
  user.output('npm install TARBALL eslint@9.0.0 @typescript-eslint/parser@8.0.0 typescript@5.4.2');
  const { status, stdout, stderr } = user.run('npx typed-unique lint src');
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout).toContain(RULE);
});
