import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { UserConfig } from 'tsdown';

const ENTRIES = {
  index: 'src/index.ts',
  polyfill: 'src/compat/polyfill.ts',
  nodups: 'src/compat/nodups/index.ts',
  'nodups-polyfill': 'src/compat/nodups/polyfill.ts',
  stdlib: 'src/compat/stdlib/index.ts',
  lodash: 'src/compat/lodash/index.ts',
};

/** The entries whose `require` gives a function, where the ES module has a default export. */
const COMMON_JS_ENTRIES = { nodups: 'src/compat/nodups/commonjs.ts' };

/** The entries are built together, so that a program which uses several loads the runtime once. */
const COMMON: UserConfig = {
  name: 'runtime',
  entry: ENTRIES,
  tsconfig: 'src/tsconfig.json',
  platform: 'neutral',
  fixedExtension: true,
  dts: true,
};

/** A resolver that does not read `exports` looks for `typed-unique/lodash` in a folder of that name. */
function writeEntryFolders(): void {
  for (const name of Object.keys(ENTRIES).filter((each) => each !== 'index')) {
    const folder = name.replace('-', '/');
    const dist = posix.relative(folder, 'dist');
    // webpack 4 follows `module` for a `require` too.
    const module = name in COMMON_JS_ENTRIES ? undefined : `${dist}/es2019/${name}.mjs`;
    const manifest = { main: `${dist}/${name}.cjs`, module };
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest)}\n`);
  }
}

// webpack 4 cannot parse `?.` or `??`. Spelling those out adds about 4% to a bundle, so the tools
// that read `exports` have ES modules of their own.
export const runtime: UserConfig[] = [
  { ...COMMON, format: 'esm', target: 'es2020' },
  { ...COMMON, format: 'cjs', target: 'es2019', entry: { ...ENTRIES, ...COMMON_JS_ENTRIES } },
  {
    ...COMMON,
    format: 'esm',
    target: 'es2019',
    outDir: 'dist/es2019',
    dts: false,
    hooks: { 'build:done': writeEntryFolders },
  },
];
