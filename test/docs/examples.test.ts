import { beforeAll, expect, test } from 'vitest';
import { tscPath, userProject } from '../user-project.ts';
import { countStatedResults, findExamples, toCheckedScript } from './examples.ts';

const namesOf = async (entry) => Object.keys(await import(entry));
const examples = findExamples({
  'typed-unique': [
    ...(await namesOf('typed-unique')),
    ...['Path', 'Paths', 'PathValue', 'UniqueOptions', 'UniqueSetConstructor'],
  ],
  'typed-unique/lodash': await namesOf('typed-unique/lodash'),
  'typed-unique/nodups': ['nodups', 'polyfill'],
  'typed-unique/stdlib': await namesOf('typed-unique/stdlib'),
}).map((example) => ({ ...example, name: example.place.replace(/\W/g, '-') }));

const stating = examples.filter(({ code }) => countStatedResults(code) > 0);

/** What the examples may import. */
const PACKAGES = [
  'typed-unique',
  '@types',
  'csv-parse',
  'decimal.js',
  'es-toolkit',
  'eslint',
  'lodash',
  'lodash-es',
  'remeda',
  'sequelize',
  'ts-morph',
  'typescript-eslint',
  'zod',
];

const RUNNER = `
  import { deepStrictEqual } from 'node:assert';
  const outcomes = {};
  console.log = () => {};
  for (const name of process.argv.slice(2)) {
    let checked = 0;
    globalThis.check = (actual, expected) => (deepStrictEqual(actual, expected), checked++);
    outcomes[name] = await import(\`./\${name}.js\`).then(() => checked, String);
  }
  process.stdout.write(JSON.stringify(outcomes));`;

const project = userProject({
  'package.json': JSON.stringify({ type: 'module' }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      moduleDetection: 'force',
      skipLibCheck: true,
      types: ['node'],
    },
  }),
  'runner.js': RUNNER,
  ...Object.fromEntries(examples.map(({ name, code }) => [`${name}.ts`, code])),
});

let outcomes;
beforeAll(() => {
  for (const name of PACKAGES) project.add(name);
  for (const { name, code } of stating) project.write(`${name}.js`, toCheckedScript(code));
  outcomes = JSON.parse(project.output('node', 'runner.js', ...stating.map(({ name }) => name)));
});

test('the README, the docs and the JSDoc all have examples', () => {
  for (const source of ['README.md', 'docs/', 'src/']) {
    expect(stating.some(({ place }) => place.startsWith(source))).toBe(true);
  }
});

test('every example compiles', () => {
  expect(project.run('node', tscPath())).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.each(stating)('$place gives the results that it states', ({ name, code }) => {
  expect(outcomes[name]).toBe(countStatedResults(code));
});
