import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeName } from '../../tooling/free-name.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';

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
