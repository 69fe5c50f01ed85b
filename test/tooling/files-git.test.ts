import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { delimiter } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findFiles } from '../../tooling/files/find-files.ts';
import { uncommittedFiles } from '../../tooling/files/git.ts';
import { displayPath } from '../../tooling/files/paths.ts';
import { runCommand } from '../cli/run.ts';
import { userProject } from '../user-project.ts';

const ODD_NAMES = ['-a.js', 'a b.js', 'a"b.js', 'a\nb.js', 'é.js', ':a.js', '*.js'];
const empty = (names) => Object.fromEntries(names.map((name) => [name, '']));

function git(cwd, ...args) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const options = settings.flatMap((setting) => ['-c', setting]);
  execFileSync('git', [...options, ...args], { cwd, stdio: 'ignore' });
}

function commitAll(cwd, ...forced) {
  git(cwd, 'init');
  git(cwd, 'add', '.');
  if (forced.length > 0) git(cwd, 'add', '--force', ...forced);
  git(cwd, 'commit', '--no-verify', '--message', 'Start');
}

const find = (cwd, ...paths) =>
  findFiles(paths, { cwd, ignore: [], fail: (path) => expect.unreachable(path) }).files.map(
    ({ path }) => displayPath(cwd, path),
  );

afterEach(() => vi.unstubAllEnvs());

describe('in a repository', () => {
  const { cwd, pathOf } = userProject({
    '.gitignore': 'build/\n*.gen.js\n',
    'tools/.gitignore': '!build/\n',
    'module/.gitignore': 'out.js\n',
    ...empty(['build/tracked.js', 'build/output.js', 'tools/build/a.js', 'deleted.js', 'a.gen.js']),
    ...empty(['module/a.gen.js', 'module/out.js', 'bower_components/a/a.js', 'edited.js']),
  });
  commitAll(pathOf('module'));
  commitAll(cwd, 'build/tracked.js');
  fs.rmSync(pathOf('deleted.js'));
  fs.writeFileSync(pathOf('edited.js'), 'edited();');
  fs.writeFileSync(pathOf('module/a.gen.js'), 'edited();');
  fs.mkdirSync(pathOf('new'));
  fs.writeFileSync(pathOf('new/a.js'), '');
  const seen = ['build/tracked.js', 'edited.js', 'module/a.gen.js', 'new/a.js', 'tools/build/a.js'];

  test('the files are those that git sees, and a submodule has its own rules', () => {
    expect(find(cwd, '.')).toEqual(seen);
    expect(find(cwd, 'tools', 'module')).toEqual(['module/a.gen.js', 'tools/build/a.js']);
  });

  test('an ignored folder is searched whole when it is named', () => {
    expect(find(cwd, 'build')).toEqual(['build/output.js', 'build/tracked.js']);
  });

  test('the variables of a hook do not mislead it', () => {
    vi.stubEnv('GIT_DIR', pathOf('module/.git'));
    vi.stubEnv('GIT_INDEX_FILE', 'elsewhere');
    expect(find(cwd, '.')).toEqual(seen);
  });

  test('edited and new files are uncommitted', () => {
    expect(uncommittedFiles(seen.map(pathOf))).toEqual(
      ['edited.js', 'module/a.gen.js', 'new/a.js'].map(pathOf),
    );
  });

  test('without git, the ignore files decide, and nothing is known to be uncommitted', () => {
    vi.stubEnv('PATH', pathOf('new'));
    expect(find(cwd, '.')).toEqual(seen.filter((file) => file !== 'build/tracked.js'));
    expect(uncommittedFiles(seen.map(pathOf))).toEqual([]);
  });
});

test("from a subfolder, a .gitignore with CRLF and a blank line gives git's own list", () => {
  const { cwd, pathOf } = userProject({
    '.gitignore': '*.gen.js\r\n\r\ndist\r\n',
    ...empty(['src/a.js', 'src/tracked.gen.js', 'src/other.gen.js']),
  });
  commitAll(cwd, 'src/tracked.gen.js');
  expect(find(pathOf('src'), '.')).toEqual(['a.js', 'tracked.gen.js']);
});

test('a linked worktree inside the repository is searched only when it is named', () => {
  const { cwd } = userProject({ 'a.js': '' });
  commitAll(cwd);
  git(cwd, 'worktree', 'add', 'trees/next');
  expect(find(cwd, '.')).toEqual(['a.js']);
  expect(find(cwd, 'trees/next')).toEqual(['trees/next/a.js']);
});

// An empty entry in PATH makes other systems look in the working directory, as Windows always does.
test('a git in the working directory is not run', () => {
  const { cwd, pathOf } = userProject({ 'a.js': '', git: '#!/bin/sh\n: > "$0.ran"' });
  git(cwd, 'init');
  fs.chmodSync(pathOf('git'), 0o755);
  const env = { PATH: `${delimiter}${process.env.PATH}` };
  expect(runCommand({ cwd }, ['migrate'], { env }).stdout).toContain('1 file searched');
  expect(fs.existsSync(pathOf('git.ran'))).toBe(false);
});

test('a folder of repositories asks each', () => {
  const { cwd, pathOf } = userProject({ 'app/.gitignore': 'lib', 'app/lib/a.js': '', 'b.js': '' });
  commitAll(pathOf('app'), 'lib');
  expect(find(cwd, '.')).toEqual(['app/lib/a.js', 'b.js']);
  expect(uncommittedFiles([pathOf('b.js')])).toEqual([]);
});

test.skipIf(process.platform === 'win32')('odd names come through unchanged', () => {
  const { cwd, pathOf } = userProject(empty(ODD_NAMES));
  git(cwd, 'init');
  expect(find(cwd, '.')).toEqual(ODD_NAMES.toSorted());
  expect(uncommittedFiles(ODD_NAMES.map(pathOf))).toEqual(ODD_NAMES.map(pathOf));
});
