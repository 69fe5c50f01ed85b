import { fileURLToPath } from 'node:url';
import type { Rolldown, UserConfig } from 'tsdown';
import { licenceNotices } from './licence-notices.ts';

const TS_MORPH_LOADER = fileURLToPath(
  new URL('../../codemods/compiler/ts-morph.ts', import.meta.url),
);

const COMMON_JS_ENTRY = `'use strict';

exports.migrate = async (...args) => (await import('./index.mjs')).migrate(...args);
exports.migrateProject = async (...args) => (await import('./index.mjs')).migrateProject(...args);
`;

/**
 * Both functions are asynchronous, so CommonJS can have them from the ES module at no cost to its
 * callers, and the package holds the codemod once.
 */
function commonJsView(): Rolldown.Plugin {
  return {
    name: 'common-js-view',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const declarations = bundle['index.d.mts'];
        if (declarations?.type !== 'chunk') throw new Error('the codemod has no declarations');
        this.emitFile({ type: 'asset', fileName: 'index.cjs', source: COMMON_JS_ENTRY });
        this.emitFile({ type: 'asset', fileName: 'index.d.cts', source: declarations.code });
      },
    },
  };
}

export const codemod: UserConfig[] = [
  {
    name: 'codemod',
    entry: { index: 'codemods/index.ts', bin: 'cli/bin.ts' },
    outDir: 'dist/codemod',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    fixedExtension: true,
    dts: { entry: 'codemods/index.ts' },
    alias: { 'ts-morph': TS_MORPH_LOADER },
    deps: { onlyBundle: false, alwaysBundle: ['ts-morph'] },
    plugins: [licenceNotices(), commonJsView()],
  },
];
