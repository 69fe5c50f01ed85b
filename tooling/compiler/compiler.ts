import { sep } from 'node:path';
import type ts from 'typescript';

/** A loaded compiler. The tools are handed one, since its version and place are the user's. */
export type Compiler = typeof ts;

/** A path as the compiler writes it, with forward slashes on Windows too. */
export function compilerPath(path: string): string {
  return path.replaceAll(sep, '/');
}
