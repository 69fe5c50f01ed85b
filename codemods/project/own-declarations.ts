/** Edits are checked against this copy of the package, since the project may not have one yet. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ts, type Project } from 'ts-morph';
import { compilerPath } from '../../tooling/compiler/compiler.ts';
import { ownPackage } from '../../tooling/own-manifest.ts';
import { ownEntryOf } from '../../tooling/own-package.ts';

/** The declaration file of each entry that migrated code imports. */
export class OwnDeclarations {
  readonly #byEntry: ReadonlyMap<string | undefined, string>;

  constructor() {
    const main = compilerPath(ownPackage().declarations);
    const dropIn = posix.join(posix.dirname(main), 'lodash.d.cts');
    this.#byEntry = new Map([
      ['', main],
      ['/lodash', dropIn],
    ]);
  }

  resolve(specifier: string): ts.ResolvedModuleFull | undefined {
    const path = this.#byEntry.get(ownEntryOf(specifier));
    return path === undefined
      ? undefined
      : { resolvedFileName: path, extension: ts.Extension.Dcts };
  }

  /** Copies them, and the files that they import, to a project that may be unable to read the disk. */
  addTo(project: Project): void {
    const paths = new Set(this.#byEntry.values());
    for (const path of paths) {
      const text = readFileSync(path, 'utf8');
      project.createSourceFile(path, text, { overwrite: true });
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        paths.add(posix.join(posix.dirname(path), fileName.replace(/\.cjs$/, '.d.cts')));
      }
    }
  }
}
