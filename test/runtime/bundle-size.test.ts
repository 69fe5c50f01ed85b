import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundle(names) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${names} } from 'typed-unique';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test.each([
  ['uniqueBy', 3800],
  ['unionOf', 3850],
  ['uniqueBy, deepEqual', 8300],
])('%s takes at most %i bytes, minified and gzipped', (names, limit) => {
  expect(gzipSync(bundle(names)).length).toBeLessThanOrEqual(limit);
});

test('uniqueBy alone brings no deep equality', () => {
  expect(bundle('deepEqual')).toContain('toJSON');
  expect(bundle('uniqueBy')).not.toContain('toJSON');
});

test('a bundle that does not import anyOf brings none of its code', () => {
  expect(bundle('anyOf')).toContain('rootOf');
  expect(bundle('uniqueBy, unionOf, groupsBy, UniqueSet')).not.toContain('rootOf');
});
