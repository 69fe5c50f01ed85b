import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeName } from '../../tooling/free-name.ts';
import { parseLodashModule } from '../../tooling/lodash.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';

test.each([
  ['lodash', 'lodash', false, undefined],
  ['lodash/index.js', 'lodash', false, undefined],
  ['lodash/uniq.js', 'lodash', false, 'uniq'],
  ['lodash-es/uniqBy', 'lodash-es', false, 'uniqBy'],
  ['lodash/fp', 'lodash', true, undefined],
  ['lodash/fp.js', 'lodash', true, undefined],
  ['lodash/fp/uniqWith', 'lodash', true, 'uniqWith'],
  ['lodash.uniqby', 'lodash.uniqby', false, 'uniqBy'],
  ['lodash.isequal', 'lodash.isequal', false, 'isEqual'],
])('recognises %s', (specifier, packageName, fp, method) => {
  expect(parseLodashModule(specifier)).toEqual({ packageName, fp, method });
});

test.each(['underscore', './lodash', 'lodash-id', 'es-toolkit/compat'])('ignores %s', (name) => {
  expect(parseLodashModule(name)).toBeUndefined();
});

test('a string literal evaluates to the text it was made from', () => {
  const unit = fc.constantFrom('a', '"', "'", '\\', '\n', '\u2028', '</script>', '\ud800');
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom('"', "'"), (text, quote) => {
      const literal = stringLiteral(text, quote);
      expect(runInNewContext(literal)).toBe(text);
      expect(literal).not.toContain('</script');
    }),
  );
});

test('a free name steps aside for each taken one', () => {
  const given = (...taken) => freeName('uniqueBy', (name) => taken.includes(name));
  expect(given()).toBe('uniqueBy');
  expect(given('uniqueBy')).toBe('typedUniqueBy');
  expect(given('uniqueBy', 'typedUniqueBy')).toBe('typedUniqueBy2');
});
