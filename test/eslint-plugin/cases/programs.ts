/** Frames that faulty programs share with the sound ones that look like them. */
import { lodash } from './case.ts';

export const byKey = (list, key) => lodash('uniqBy', `use(uniqBy(${list}, ${key}));`);
export const inSet = (add, end = 'use([...all]);') => `const all = new Set();\n${add}\n${end}`;
export const pushingIf = (test) =>
  `const kept = []; for (const n of names) if (${test}) kept.push(n);`;
