/** The packed runtime under tools that do not read `exports`. Build first. It needs the network. */
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { packedTarball } from '../package/pack.ts';
import { userProject } from '../user-project.ts';

const TOOLS = ['eslint-import-resolver-node@0.3', 'jest@27', 'browserify@17', 'webpack@4'];

const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => !['./package.json', './eslint-plugin', './codemod'].includes(entry))
  .map((entry) => entry.replace('.', manifest.name));

/** How a program names each entry, and an expression that gives `[1, 2]` with it. */
const USES = {
  'typed-unique': ['{ uniqueBy }', 'uniqueBy([1, 2, 1])'],
  'typed-unique/polyfill': ['', '[1, 2, 1].uniqueBy()'],
  'typed-unique/nodups': ['nodups', 'nodups([1, 2, 1])'],
  'typed-unique/nodups/polyfill': ['', '[1, 2, 1].nodups()'],
  'typed-unique/stdlib': ['{ iterUnique }', 'Array.from(iterUnique([1, 2, 1].values()))'],
  'typed-unique/lodash': ['{ uniqBy }', 'uniqBy([1, 2, 1], String)'],
};

const LOADS = {
  import: (names, entry) => `import ${names && `${names} from `}'${entry}';`,
  require: (names, entry) => `${names && `const ${names} = `}require('${entry}');`,
};

const loadAll = (how) => ENTRIES.map((entry) => LOADS[how](USES[entry][0], entry)).join('\n');
const RESULTS = `JSON.stringify([${ENTRIES.map((entry) => USES[entry][1]).join()}])`;
const EXPECTED = JSON.stringify(ENTRIES.map(() => [1, 2]));

const project = userProject({
  'package.json': '{}',
  'import.js': `${loadAll('import')}\nconsole.log(${RESULTS});`,
  'require.js': `${loadAll('require')}\nconsole.log(${RESULTS});`,
  'entries.test.js': `${loadAll('require')}\ntest('entries', () => expect(${RESULTS}).toBe('${EXPECTED}'));`,
  'one-function.js': "import { uniq } from 'typed-unique/lodash';\nconsole.log(uniq([1, 1]));",
  'webpack.js': `const [entry] = process.argv.slice(2);
    const config = { mode: 'production', entry, output: { filename: entry } };
    require('webpack')(config, (error, stats) => {
      if (error || stats.hasErrors()) throw error || new Error(stats.toString('errors-only'));
    });`,
});

beforeAll(() => {
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit'];
  project.output('npm', 'install', ...flags, packedTarball().path, ...TOOLS);
});

/** webpack 4 hashes with MD4, which Node has only among its legacy algorithms. */
function webpack(entry) {
  project.output('node', '--openssl-legacy-provider', 'webpack.js', `./${entry}`);
  return `dist/${entry}`;
}

test.each(ENTRIES)("eslint-plugin-import's node resolver finds %s", (entry) => {
  const importer = project.pathOf('import.js');
  const { resolve } = createRequire(importer)('eslint-import-resolver-node');
  expect(resolve(entry, importer, {})).toEqual({
    found: true,
    path: expect.stringMatching(/typed-unique.dist.+\.[cm]js$/),
  });
});

test('Jest 27 runs every entry', () => {
  const { status, stderr } = project.run('node', 'node_modules/jest/bin/jest.js');
  expect(stderr).toContain('1 passed');
  expect(status).toBe(0);
});

test('browserify bundles every entry', () => {
  project.output('node', 'node_modules/browserify/bin/cmd.js', 'require.js', '-o', 'bundle.js');
  expect(project.output('node', 'bundle.js')).toBe(`${EXPECTED}\n`);
});

test.each(Object.keys(LOADS))('webpack 4 bundles every entry that is loaded by %s', (how) => {
  expect(project.output('node', webpack(`${how}.js`))).toBe(`${EXPECTED}\n`);
});

test('webpack 4 leaves out the functions that are not imported', () => {
  const bundle = webpack('one-function.js');
  expect(project.output('node', bundle)).toBe('[ 1 ]\n');
  expect(project.read(bundle).length).toBeLessThan(project.read(webpack('import.js')).length / 5);
});
