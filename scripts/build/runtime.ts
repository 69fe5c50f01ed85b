import type { UserConfig } from 'tsdown';

export const runtime: UserConfig[] = [
  {
    entry: { index: 'src/index.ts' },
    tsconfig: 'src/tsconfig.json',
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    fixedExtension: true,
    dts: true,
  },
];
