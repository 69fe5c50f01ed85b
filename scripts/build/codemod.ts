import type { UserConfig } from 'tsdown';

export const codemod: UserConfig[] = [];
