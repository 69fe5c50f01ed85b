import type { Rolldown, UserConfig } from 'tsdown';
import { licenceNotices } from './licence-notices.ts';

/**
 * Makes the ES module a view of the CommonJS one. ESLint refuses two plugin objects under one name,
 * which is what it would get from a shared config that requires and a project that imports.
 */
function esModuleView(): Rolldown.Plugin {
  const source = "import plugin from './index.cjs';\n\nexport default plugin;\n";
  return {
    name: 'es-module-view',
    generateBundle() {
      for (const fileName of ['index.mjs', 'index.d.mts']) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}

export const eslintPlugin: UserConfig[] = [
  {
    name: 'eslint-plugin',
    entry: { index: 'eslint-plugin/index.ts' },
    outDir: 'dist/eslint-plugin',
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    fixedExtension: true,
    dts: true,
    deps: { onlyBundle: false },
    checks: { legacyCjs: false },
    plugins: [licenceNotices(), esModuleView()],
  },
];
