import { parseLodashModule } from '../../tooling/lodash.ts';

export const OWN_PACKAGE = 'typed-unique';

/** Which library's conventions a function follows. `es-toolkit/compat` follows lodash's. */
export type Library = 'lodash' | 'es-toolkit' | 'remeda' | 'underscore' | typeof OWN_PACKAGE;

/** A library as a whole or, with a `name`, one of its exports. */
export interface LibraryValue {
  readonly library: Library;
  readonly packageName: string;
  /** Whether its functions are curried and take the list last. */
  readonly fp: boolean;
  readonly name: string | undefined;
}

const ES_TOOLKIT = /^es-toolkit(?:\/(compat|fp))?(?:\/(?:array|predicate|function))?(?:\/(\w+))?$/;

export function parseLibraryModule(specifier: string): LibraryValue | undefined {
  const lodash = parseLodashModule(specifier);
  if (lodash) {
    const { packageName, fp, method } = lodash;
    return { library: 'lodash', packageName, fp, name: method };
  }
  const [isEsToolkit, variant, name] = ES_TOOLKIT.exec(specifier) ?? [];
  if (isEsToolkit) {
    const library = variant === 'compat' ? 'lodash' : 'es-toolkit';
    return { library, packageName: 'es-toolkit', fp: variant === 'fp', name };
  }
  return specifier === 'remeda' || specifier === 'underscore' || specifier === OWN_PACKAGE
    ? { library: specifier, packageName: specifier, fp: false, name: undefined }
    : undefined;
}
