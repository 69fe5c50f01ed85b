/** Small programs for the command to find faults in. */

export const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify({
    // Leaving out the DOM halves the time of a small run.
    compilerOptions: { module: 'Preserve', lib: ['ES2020'], types: [], ...compilerOptions },
    ...rest,
  });

export const DAYS = 'export const days = (): Date[] => [new Date(0), new Date(0)];\n';

/** A fault on line 2, which only the types of the imported module show. */
export const dedupesDaysFrom = (module) =>
  `import { days } from '${module}';\nexport const distinct = [...new Set(days())];\n`;

/** A fault that needs no types. */
export const FAULTY = 'export const rows = [...new Set([{ id: 1 }, { id: 1 }])];\n';

export const RULE = 'no-object-set-dedupe';
