import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installedFolder } from '../../tooling/installed-package.ts';
import { userProject } from '../user-project.ts';

const SCRIPT = "exports.setup = () => require('fs').writeFileSync(`${__dirname}/ran`, '');";
const workspaces = (...globs) => JSON.stringify({ workspaces: globs });

test.each([
  ['its own folder', 'src', {}, true],
  ['a workspace', 'packages/a/src', { 'packages/a/package.json': '{}' }, true],
  [
    "a workspace's workspace",
    'packages/a/b',
    { 'packages/a/package.json': workspaces('b'), 'packages/a/b/package.json': '{}' },
    true,
  ],
  ['another package', 'other/src', { 'other/package.json': '{}' }, false],
  ['another repository', 'other/src', { 'other/.git/HEAD': '' }, false],
  [
    'a project with its own lockfile',
    'packages/a',
    { 'packages/a/package.json': '{}', 'packages/a/yarn.lock': '' },
    false,
  ],
])('whether a .pnp.cjs is run for %s', (_name, from, files, isRun) => {
  const root = { '.pnp.cjs': SCRIPT, 'package.json': workspaces('packages/*') };
  const { pathOf } = userProject({ ...root, ...files });
  installedFolder('eslint', pathOf(from));
  expect(existsSync(pathOf('ran'))).toBe(isRun);
});
