import { parseLodashModule, type LodashModule } from '../../tooling/lodash/modules.ts';
import { OWN_PACKAGE, ownEntryOf } from '../../tooling/own-package.ts';

/** Which library's conventions a function follows. Drop-ins such as `es-toolkit/compat` follow lodash's. */
export type Library =
  | 'lodash'
  | 'es-toolkit'
  | 'remeda'
  | 'underscore'
  | 'radash'
  | 'radashi'
  | 'array-uniq'
  | '@antfu/utils'
  | typeof OWN_PACKAGE;

/** A library as a whole or, with a `name`, one of its exports. */
export interface LibraryValue {
  readonly library: Library;
  /** The module, where it is lodash's own, and so may be of another version or a fork. */
  readonly lodash?: LodashModule | 'global';
  /** Whether its functions are curried and take the list last. */
  readonly fp: boolean;
  /** Whether its functions take and give iterators. */
  readonly isLazy?: boolean;
  readonly name: string | undefined;
}

/** Its entries `set` and `map` are left out: they have functions of the same names, for other collections. */
const ES_TOOLKIT =
  /^es-toolkit(?:\/(compat|fp))?(?:\/(array|predicate|function|object|iterator))?(?:(?<=compat.*)\/(\w+))?$/;

const PLAIN_LIBRARIES = ['remeda', 'underscore', 'radash', 'radashi', '@antfu/utils'] as const;

export function parseLibraryModule(specifier: string): LibraryValue | undefined {
  if (specifier === 'array-uniq') return { library: specifier, fp: false, name: 'uniq' };
  const lodash = parseLodashModule(specifier);
  if (lodash) return { library: 'lodash', lodash, fp: lodash.fp, name: lodash.method };
  const [isEsToolkit, variant, category, name] = ES_TOOLKIT.exec(specifier) ?? [];
  if (isEsToolkit) {
    const library = variant === 'compat' ? 'lodash' : 'es-toolkit';
    return { library, fp: variant === 'fp', isLazy: category === 'iterator', name };
  }
  const library = wholeLibrary(specifier);
  return library && { library, fp: false, name: undefined };
}

function wholeLibrary(specifier: string): Library | undefined {
  const entry = ownEntryOf(specifier);
  if (entry === '') return OWN_PACKAGE;
  if (entry === '/lodash') return 'lodash';
  if (specifier === 'meteor/underscore') return 'underscore';

  return PLAIN_LIBRARIES.find((library) => library === specifier);
}
