/** The programs whose type checks are measured: one cyclic schema, and calls with paths into it. */

export const CALLS = 12;

/** How each contender declares a `uniqueBy` that takes a checked path. */
export const DECLARATIONS = {
  'typed-unique': `import { uniqueBy } from 'typed-unique';`,
  'type-fest': `import type { Paths } from 'type-fest';
    declare function uniqueBy<T>(items: T[], path: Paths<T>): T[];`,
  'react-hook-form': `import type { Path } from 'react-hook-form';
    declare function uniqueBy<T>(items: T[], path: Path<T>): T[];`,
};

/**
 * Each model links to the next three, and the last ones back to the first. Without `kind` they
 * would all be one structural type.
 */
function schemaOf(models: number): string[] {
  return Array.from({ length: models }, (_, model) => {
    const linked = (distance: number): string => `Model${(model + distance) % models}`;
    return `interface Model${model} {
      kind: 'model${model}'; id: number; name: string;
      owner: ${linked(1)}; parent?: ${linked(2)}; items: ${linked(3)}[];
    }`;
  });
}

/** None comes back to a model that it has passed, which react-hook-form would refuse. */
const PATHS = ['owner.owner.id', 'owner.parent.name', 'items.0.id'];

/** No two calls have the same model and path, so the compiler cannot reuse a verdict. */
export function programOf(declaration: string, models: number, calls: number): string {
  const lines = Array.from({ length: calls }, (_, call) => {
    const path = PATHS[call % PATHS.length] ?? '';
    return `uniqueBy([] as Model${call % models}[], '${path}');`;
  });
  return [declaration, ...schemaOf(models), ...lines].join('\n');
}
