import { fileURLToPath } from 'node:url';
import type { Rolldown, UserConfig } from 'tsdown';
import { licenceNotices } from './licence-notices.ts';

const TS_MORPH_LOADER = fileURLToPath(
  new URL('../../codemods/compiler/ts-morph.ts', import.meta.url),
);

/**
 * `migrate` is asynchronous, so CommonJS can have it from the ES module at no cost to its callers,
 * and the package holds the codemod once.
 */
function commonJsView(): Rolldown.Plugin {
  const files = {
    'index.cjs': `'use strict';\n\nexports.migrate = async (...args) => (await import('./index.mjs')).migrate(...args);\n`,
  };
  return {
    name: 'common-js-view',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const declarations = bundle['index.d.mts'];
        if (declarations?.type !== 'chunk') throw new Error('the codemod has no declarations');
        for (const [fileName, source] of Object.entries({
          ...files,
          'index.d.cts': declarations.code,
        })) {
          this.emitFile({ type: 'asset', fileName, source });
        }
      },
    },
  };
}

export const codemod: UserConfig[] = [
  {
    entry: { index: 'codemods/index.ts', bin: 'codemods/bin.ts' },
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
