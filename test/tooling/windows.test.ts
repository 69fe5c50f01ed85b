/** The logic of paths, with Windows's rules in place of this system's. */
import { afterAll, expect, test, vi } from 'vitest';
import { ignoreMatcher, splitGlob } from '../../tooling/files/globs.ts';
import { displayPath, inCaseOnDisk, isInside } from '../../tooling/files/paths.ts';
import { foldersUpFrom } from '../../tooling/manifests.ts';

vi.mock('node:path', async (original) => (await original()).win32);
vi.mock('node:fs', () => {
  const folders = { 'C:\\': ['App', 'Files (x86)'], 'C:\\App': ['src'], 'C:\\App\\src': ['A.ts'] };
  return {
    readdirSync: (path) => folders[path],
    existsSync: (path) => ['C:\\Files (x86)', 'D:\\lib\\old'].includes(path),
  };
});

const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
afterAll(() => platform.mockRestore());

const cwd = 'C:\\App';

test.each([
  ['C:\\App\\src\\a.ts', 'src/a.ts', true],
  ['c:\\app\\src', 'src', true],
  ['C:\\Apple', '../Apple', false],
  ['D:\\App\\a.ts', 'D:/App/a.ts', false],
  ['\\\\server\\share\\a.ts', '//server/share/a.ts', false],
])('%s is shown as %s', (path, shown, inside) => {
  expect([displayPath(cwd, path), isInside(cwd, path)]).toEqual([shown, inside]);
});

test('the folders above a UNC path end at its share', () => {
  expect(foldersUpFrom('\\\\server\\share\\a')).toEqual([
    '\\\\server\\share\\a',
    '\\\\server\\share\\',
  ]);
});

test.each(['C:\\App\\Src\\a.TS', 'c:\\APP\\src\\A.ts'])(
  '%s takes its case from the disk',
  (path) => {
    expect(inCaseOnDisk(path, cwd)).toBe('C:\\App\\src\\A.ts');
  },
);

test.each([
  ['src\\**\\*.ts', 'C:\\App\\src', '**/*.ts'],
  ['D:\\*.ts', 'D:\\', '*.ts'],
  ['C:\\Files (x86)\\*.ts', 'C:\\Files (x86)', '*.ts'],
  ['\\\\server\\share\\src\\*.ts', '\\\\server\\share\\src', '*.ts'],
])('the glob %s searches %s', (given, folder, glob) => {
  expect(splitGlob(given, cwd)).toEqual({ folder, glob });
});

test.each([
  ['SRC\\Old', 'C:\\App\\src\\old\\a.ts', true],
  ['.\\src\\*.GEN.ts', 'C:\\App\\src\\a.gen.ts', true],
  ['app\\(auth)\\', 'C:\\App\\app\\(auth)\\a.ts', true],
  ['app\\(auth)', 'C:\\App\\app\\auth\\a.ts', false],
  ['c:\\app\\**\\*.js', 'C:\\App\\src\\a.js', true],
  ['D:\\lib\\old', 'D:\\lib\\old\\a.ts', true],
  ['D:\\lib\\old', 'C:\\lib\\old\\a.ts', false],
  ['old', '\\\\server\\share\\old\\a.ts', true],
  ['\\\\server\\share\\*.js', '\\\\server\\share\\a.js', true],
])('--ignore %s on %s is %s', (glob, path, expected) => {
  expect(ignoreMatcher(glob, { cwd, root: cwd, names: new Set() })(path)).toBe(expected);
});
