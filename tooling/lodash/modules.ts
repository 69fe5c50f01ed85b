import { majorVersion } from '../manifests.ts';
import { DEDUPE_METHODS } from './methods.ts';

export interface LodashModule {
  /** The npm package that holds the module, such as `lodash-es` or `lodash.uniqby`. */
  readonly packageName: string;
  /** Whether its functions are curried and take the list last. */
  readonly fp: boolean;
  /** The one function that the module exports; `undefined` where it exports many. */
  readonly method: string | undefined;
  /** How the specifier reaches the package, if not by a bare name: Deno's `npm:`, or a URL. */
  readonly via?: 'npm:' | 'url' | undefined;
  /** The major version that the specifier asks for, as in `npm:lodash@4`. */
  readonly major?: number | undefined;
}

/** `npm:`, or the address of a CDN up to the package's name. */
const PREFIX = /^(?:npm:\/?|https?:\/\/[^/]+\/(?:(?:npm|x|v\d+|stable)\/|npm:)?)/;
const PACKAGE =
  /^(?<packageName>(?:@[\w.-]+\/)?lodash(?:-es|-unified|\.(?<only>[a-z]+))?)(?:@(?<version>[^/]+))?(?<path>\/.*)?$/;
const PATH = /^(?<fp>\/fp)?(?:\/(?<file>\w+(?:\.min|\.default)?))?(?:\.m?js)?\/?$/;

/** Files that export the whole library, or its array functions, rather than one function. */
const COLLECTIONS = new Set(['index', 'lodash', 'lodash.min', 'lodash.default', 'array']);

/** Per-method packages are named in lower case, so the real spelling has to be looked up. */
const CAMEL_CASE_METHODS = [...Object.keys(DEDUPE_METHODS), 'isEqual', 'flowRight', 'mapValues'];

/** Describes an import specifier such as `lodash/fp/uniqBy.js`, unless it is not lodash's. */
export function parseLodashModule(specifier: string): LodashModule | undefined {
  const prefix = PREFIX.exec(specifier)?.[0] ?? '';
  // A CDN takes options after the path, which do not change what the module exports.
  const bare = prefix ? specifier.slice(prefix.length).replace(/\/\+esm$|\?.*/, '') : specifier;
  const { packageName, only, version = '', path = '' } = PACKAGE.exec(bare)?.groups ?? {};
  const inside = PATH.exec(path)?.groups;
  if (!packageName || !inside || packageName.startsWith('@types/')) return undefined;

  const file = inside.file && !COLLECTIONS.has(inside.file) ? inside.file : undefined;
  const major = /^[\^~=v]*(\d+)/.exec(version)?.[1];
  return {
    packageName,
    fp: inside.fp !== undefined,
    method: only ? (CAMEL_CASE_METHODS.find((name) => name.toLowerCase() === only) ?? only) : file,
    via: prefix.startsWith('npm:') ? 'npm:' : prefix ? 'url' : undefined,
    major: major === undefined ? undefined : Number(major),
  };
}

/**
 * Which lodash a file in `folder` gets from a module. Only `lodash-4` is known to behave as this
 * folder describes: before that `uniq` took a key, and a fork such as `@acme/lodash` may do anything.
 */
export function editionOf(
  { packageName, major }: Pick<LodashModule, 'packageName' | 'major'>,
  folder: string,
): 'lodash-4' | 'lodash-3' | 'fork' {
  if (packageName.startsWith('@')) return 'fork';
  // This package only chooses between lodash 4 and lodash-es, and numbers its own versions.
  if (packageName === 'lodash-unified') return 'lodash-4';
  return (major ?? majorVersion(folder, packageName) ?? 4) < 4 ? 'lodash-3' : 'lodash-4';
}
