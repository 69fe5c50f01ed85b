import { dirname } from 'node:path';
import { createWrappedNode, type Node, type SourceFile, type ts, type Type } from 'ts-morph';
import { installedFolder } from '../../tooling/installed-package.ts';
import { dependencyOf, foldersUpFrom } from '../../tooling/manifests.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { nodeFinder, type NodeFinder } from '../syntax/node-finder.ts';
import type { Script } from '../syntax/script.ts';
import type { Range } from '../text/text.ts';
import { isChecked, type Compilation } from './compilation.ts';
import { defaultsToEs5Lib, mayCompileForEs5 } from './es5.ts';

const LODASH_TYPES = ['@types/lodash', '@types/lodash-es'];

/** A script as its project sees it. Its nodes and types are valid until the project is edited. */
export class ScriptTypes {
  /** Whether the compiler holds the script to its types, so that they are more than a guess. */
  readonly isChecked: boolean;
  /** Whether its types also tell where a value may be `null` or `undefined`. */
  readonly tracksNull: boolean;
  /** Whether a checked file could depend on the types that it exports. */
  readonly isVisible: boolean;
  /** Whether lodash's types are a dependency that is not installed, so that it only seems untyped. */
  readonly lacksLodashTypes: boolean;
  readonly mayCompileForEs5: boolean;
  /** Whether its own compiler would refuse a `Set` that ours accepts. */
  readonly lacksSet: boolean;
  readonly #fileName: string;
  #wrapped: { checker: ts.TypeChecker; file: SourceFile; find: NodeFinder } | undefined;

  constructor(
    { fileName, code, isTypeScript }: Script,
    readonly project: Compilation,
  ) {
    const { options, path } = project.tsconfig;
    project.add(fileName, code);
    this.#fileName = fileName;
    this.isChecked = isChecked(fileName, code, project.tsconfig);
    this.tracksNull = this.isChecked && (options.strictNullChecks ?? options.strict ?? false);
    this.isVisible = isTypeScript || (path !== undefined && project.seesJavaScript);
    this.lacksLodashTypes = LODASH_TYPES.some((name) => isMissing(name, dirname(fileName)));
    this.mayCompileForEs5 = mayCompileForEs5(dirname(fileName), project.tsconfig);
    this.lacksSet = this.isChecked && defaultsToEs5Lib(dirname(fileName), project.tsconfig);
  }

  get checker(): ts.TypeChecker {
    return this.project.program.getTypeChecker();
  }

  get file(): SourceFile {
    return this.#wrap().file;
  }

  /** The innermost node that spans a range of the project's text. */
  nodeAt(range: Range): Node | undefined {
    return this.#wrap().find(range);
  }

  /** The project's own copy of a node of the script. */
  twinOf(node: Node): Node {
    const twin = this.nodeAt(rangeOf(node));
    if (!twin) throw new Error('its project parses it in another way');
    return twin;
  }

  typeOf(node: Node): Type {
    return this.twinOf(node).getType();
  }

  #wrap(): { file: SourceFile; find: NodeFinder } {
    const { checker } = this;
    if (this.#wrapped?.checker !== checker) {
      const file = createWrappedNode(this.project.fileAt(this.#fileName), { typeChecker: checker });
      this.#wrapped = { checker, file, find: nodeFinder(file) };
    }
    return this.#wrapped;
  }
}

function isMissing(name: string, folder: string): boolean {
  const isDependency = foldersUpFrom(folder).some((above) => dependencyOf(above, name));
  return isDependency && installedFolder(name, folder) === undefined;
}
