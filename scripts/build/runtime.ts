import type { UserConfig } from 'tsdown';

/** The entries are built together, so that a program which uses several loads the runtime once. */
function entries(format: 'esm' | 'cjs', nodups: string): UserConfig {
  return {
    name: 'runtime',
    entry: {
      index: 'src/index.ts',
      polyfill: 'src/compat/polyfill.ts',
      nodups,
      'nodups-polyfill': 'src/compat/nodups/polyfill.ts',
      stdlib: 'src/compat/stdlib/index.ts',
      lodash: 'src/compat/lodash/index.ts',
    },
    tsconfig: 'src/tsconfig.json',
    format,
    platform: 'neutral',
    target: 'es2020',
    fixedExtension: true,
    dts: true,
  };
}

export const runtime: UserConfig[] = [
  entries('esm', 'src/compat/nodups/index.ts'),
  entries('cjs', 'src/compat/nodups/commonjs.ts'),
];
