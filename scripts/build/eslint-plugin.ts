import type { UserConfig } from 'tsdown';

export const eslintPlugin: UserConfig[] = [];
