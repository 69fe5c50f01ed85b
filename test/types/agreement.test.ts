import fc from 'fast-check';
import { uniqueBy } from 'typed-unique';
import { beforeAll, expect, test } from 'vitest';
import { compile, compilers } from './harness/compilers.ts';
import { typedProject } from './harness/project.ts';
import { NAMES, shapes, sourceOf } from './shapes.ts';

/** Writes keys as a path, with brackets where they are needed and, if wished, wherever they fit. */
function spell(keys, preferBrackets) {
  const steps = keys.map((key) => {
    if (!preferBrackets && !key.includes('.')) return `.${key}`;
    return /^\d+$/.test(key) ? `[${key}]` : `["${key}"]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** A type, some of its items, and a path: one into the type, or one guessed from the same names. */
const trials = shapes(3).chain(({ type, values, paths }) =>
  fc.record({
    type: fc.constant(type),
    items: fc.array(values, { minLength: 4, maxLength: 4 }),
    choice: fc.oneof(
      fc.tuple(fc.constantFrom(...paths), fc.boolean()).map(([keys, preferBrackets]) => ({
        path: spell(keys, preferBrackets),
        exists: true,
      })),
      fc
        .array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 3 })
        .map((keys) => ({ path: keys.join('.'), exists: false })),
    ),
  }),
);

/** The key that the runtime reads from an item, as a custom comparison gets it. */
function keyOf(item, path) {
  const keys = [];
  uniqueBy([item, item], path, { equals: (key) => keys.push(key) > 0, hash: () => 0 });
  expect(keys).toHaveLength(1);
  return keys[0];
}

let verdicts;

// A compiler takes too long to start for each trial, so all go into one file, a line to a question.
beforeAll(() => {
  const lines = ["import { uniqueBy, type PathValue } from 'typed-unique';"];
  const ask = (code) => lines.push(code);
  const questions = fc.sample(trials, 1500).map(({ type, items, choice: { path, exists } }, n) => {
    const keys = sourceOf(items.map((item) => keyOf(item, path)));
    ask(`type T${n} = ${type}; type V${n} = PathValue<T${n}, ${sourceOf(path)}>;`);
    return {
      trial: `${sourceOf(path)} of ${type} read ${keys}`,
      exists,
      accepted: ask(`uniqueBy([] as T${n}[], ${sourceOf(path)});`),
      listed: ask(`uniqueBy<T${n}>([], ${sourceOf(path)});`),
      fits: ask(`${keys} satisfies V${n}[];`),
      fitsAnything: ask(`Symbol() satisfies V${n};`),
    };
  });

  const project = typedProject({ 'main.ts': lines.join('\n') });
  const { output } = compile(compilers['7'], project);

  const failed = new Set(Array.from(output.matchAll(/^main\.ts\((\d+),/gm), ([, line]) => +line));
  verdicts = questions.map((question) => ({
    ...question,
    accepted: !failed.has(question.accepted),
    listed: !failed.has(question.listed),
    fits: !failed.has(question.fits),
    fitsAnything: !failed.has(question.fitsAnything),
  }));
});

const trialsWhere = (holds) => verdicts.filter(holds).map(({ trial }) => trial);

test('an accepted path reads a value of the type that PathValue gives', () => {
  expect(trialsWhere(({ accepted, fits }) => accepted && !fits)).toEqual([]);
});

test('PathValue does not get there by admitting everything', () => {
  expect(trialsWhere(({ fitsAnything }) => fitsAnything)).toEqual([]);
});

test('every path into a type is accepted', () => {
  expect(trialsWhere(({ exists, accepted }) => exists && !accepted)).toEqual([]);
});

test('every path into a type is accepted after an explicit type argument too', () => {
  expect(trialsWhere(({ exists, listed }) => exists && !listed)).toEqual([]);
});

test('the guessed paths include many accepted and many refused ones', () => {
  expect(trialsWhere(({ exists, accepted }) => !exists && accepted).length).toBeGreaterThan(100);
  expect(trialsWhere(({ accepted }) => !accepted).length).toBeGreaterThan(100);
});
