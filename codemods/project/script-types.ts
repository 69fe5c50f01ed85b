import { dirname } from 'node:path';
import type { Node, Project, SourceFile, Type } from 'ts-morph';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { installedFolder } from '../../tooling/installed-package.ts';
import { dependencyOf, foldersUpFrom } from '../../tooling/manifests.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { nodeFinder, type NodeFinder } from '../syntax/node-finder.ts';
import type { Script } from '../syntax/script.ts';
import { isChecked, seesJavaScript } from './load-project.ts';

const LODASH_TYPES = ['@types/lodash', '@types/lodash-es'];

/** A script as its project sees it. Its nodes and types are valid until the project is edited. */
export class ScriptTypes {
  readonly file: SourceFile;
  /** Whether the compiler holds the script to its types, so that they are more than a guess. */
  readonly isChecked: boolean;
  /** Whether its types also tell where a value may be `null` or `undefined`. */
  readonly tracksNull: boolean;
  /** Whether a checked file could depend on the types that it exports. */
  readonly isVisible: boolean;
  /** Whether lodash's types are a dependency that is not installed, so that it only seems untyped. */
  readonly lacksLodashTypes: boolean;
  readonly #find: NodeFinder;

  constructor({ fileName, code, isTypeScript }: Script, project: Project, tsconfig: Tsconfig) {
    const { options, path } = tsconfig;
    this.file = project.createSourceFile(fileName, code, { overwrite: true });
    this.isChecked = isChecked(fileName, code, tsconfig);
    this.tracksNull = this.isChecked && (options.strictNullChecks ?? options.strict ?? false);
    this.isVisible = isTypeScript || (path !== undefined && seesJavaScript(tsconfig));
    this.lacksLodashTypes = LODASH_TYPES.some((name) => isMissing(name, dirname(fileName)));
    this.#find = nodeFinder(this.file);
  }

  /** The project's own copy of a node of the script. */
  twinOf(node: Node): Node {
    const twin = this.#find(rangeOf(node));
    if (!twin) throw new Error('its project parses it in another way');
    return twin;
  }

  typeOf(node: Node): Type {
    return this.twinOf(node).getType();
  }
}

function isMissing(name: string, folder: string): boolean {
  const isDependency = foldersUpFrom(folder).some((above) => dependencyOf(above, name));
  return isDependency && installedFolder(name, folder) === undefined;
}
