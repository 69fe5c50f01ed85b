import { defineConfig } from 'tsdown';
import { codemod } from './scripts/build/codemod.ts';
import { eslintPlugin } from './scripts/build/eslint-plugin.ts';
import { runtime } from './scripts/build/runtime.ts';

export default defineConfig([...runtime, ...eslintPlugin, ...codemod]);
