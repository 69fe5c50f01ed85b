import { TS_MORPH_RANGE } from '../../codemods/compiler/locate.ts';
import type { Toolset } from '../tools/toolset.ts';

export const MIGRATE_TOOLSET: Toolset<'ts-morph'> = {
  command: 'migrate',
  tools: [{ name: 'ts-morph', range: TS_MORPH_RANGE, pinned: '28.0.0' }],
};
