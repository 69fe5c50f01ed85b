import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, userProject } from '../user-project.ts';

test('the last commit builds and installs from a git URL', () => {
  const project = userProject({ 'package.json': '{}' });
  // npm 12 refuses a git URL without this flag. Versions that do not know it pass over it.
  project.output(
    'npm',
    'install',
    '--prefer-offline',
    '--allow-git=all',
    `git+${pathToFileURL(ROOT)}`,
  );

  const installed = readdirSync(join(project.cwd, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['typed-unique']);
  const script = `require('typed-unique').uniqueBy([1, 2, 1]).join()`;
  expect(project.output('node', '-p', script)).toBe('1,2\n');
  expect(project.output('npx', 'typed-unique', '--help')).toContain('migrate');
});
