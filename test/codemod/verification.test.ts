import { symlinkSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { userProject } from '../user-project.ts';
import { LODASH_PACKAGES, tsconfig } from './project.ts';

/** Migrates some files once, and gives the result of each site in one of them. */
function migrated(files, packages, prepare = () => undefined) {
  const project = userProject(files, packages);
  let result;
  beforeAll(async () => {
    prepare(project);
    result = await migrate('.', { cwd: project.cwd });
    expect(result.errors).toEqual([]);
  });
  const resultOf = ({ reason, repointed }) => reason ?? (repointed ? 'repointed' : 'rewritten');
  return (file) => result.sites.filter((site) => site.file === file).map(resultOf);
}

describe('with an untyped lodash', () => {
  const exporter = `import uniq from 'lodash.uniq';
export const tags = (list: string[]) => uniq(list);
export const ids = (list: number[]) => uniq(list);
`;
  const resultsIn = migrated(
    {
      'app/tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }),
      'app/modules.d.ts': "declare module 'lodash.uniq';",
      'app/lists.ts': exporter,
      'app/index.ts': "export * from '@/lists';",
      'app/user.ts': `import uniq from 'lodash.uniq';
import { ids, tags } from './index';
const count: number = tags(['a']);
console.log(count, ids([1]).length, uniq([1]));
declare const console: any;
`,
      'app/other.ts': "import { tags } from 'shared';\nexport const { size } = tags([]);",
      'shared/package.json': JSON.stringify({ name: 'shared', types: 'index.ts' }),
      'shared/tsconfig.json': tsconfig({ noImplicitAny: false }),
      'shared/index.ts': exporter,
    },
    [],
    ({ pathOf }) => symlinkSync(pathOf('shared'), pathOf('node_modules/shared'), 'junction'),
  );

  test('only the site whose `any` an importer relies on is left', () => {
    expect(resultsIn('app/lists.ts')).toEqual([
      expect.stringContaining('would add an error to user.ts'),
      'rewritten',
    ]);
  });

  test("the importer's own site is not blamed", () => {
    expect(resultsIn('app/user.ts')).toEqual(['rewritten']);
  });

  test('an importer in another package counts', () => {
    expect(resultsIn('shared/index.ts')).toEqual([
      expect.stringContaining('would add an error to other.ts'),
      'rewritten',
    ]);
  });
});

describe("with lodash's types", () => {
  const resultsIn = migrated(
    {
      'tsconfig.json': tsconfig({ composite: true, noUnusedLocals: true, outDir: 'out' }),
      'rows.ts': "import { uniq } from 'lodash';\nexport const rows = uniq([{ id: 1 }]);",
      'by.ts': `import { uniqBy } from 'lodash';
import { rows } from './rows';
export const by = (key: string) => uniqBy(rows, key);
export const byId = uniqBy(rows, 'id');
export const byLookup = (keys: Record<string, string>) => uniqBy(rows, keys.main);
`,
      'unused.ts': `import { map, union, uniq } from 'lodash';
/** Like {@link uniq}. */
export const ids = uniq([1]);
`,
    },
    LODASH_PACKAGES,
  );

  test('a composite project gives no false error', () => {
    expect(resultsIn('rows.ts')).toEqual(['rewritten']);
    expect(resultsIn('by.ts')).toEqual(['rewritten', 'rewritten', 'repointed']);
  });

  test('names that were unused already hold nothing back', () => {
    expect(resultsIn('unused.ts')).toEqual(['rewritten']);
  });
});

describe("where lodash's types are a dependency that is not installed", () => {
  const resultsIn = migrated({
    'package.json': JSON.stringify({ devDependencies: { '@types/lodash': '4' } }),
    'tsconfig.json': tsconfig(),
    'a.ts': `import { uniq, uniqBy } from 'lodash';
export const wrongBefore: number = uniq(['a']);
export const byEither = (key: string | (() => 1)) => uniqBy([{ id: 1 }], key);
`,
    'b.ts': "var _ = require('lodash');\n_.map(_.uniq([1]));",
  });

  test('a `require` that was unknown already holds nothing back', () => {
    expect(resultsIn('b.ts')).toEqual(['rewritten']);
  });

  test("the drop-in's types stand in for them", () => {
    expect(resultsIn('a.ts')).toEqual(['rewritten', 'repointed']);
  });
});
