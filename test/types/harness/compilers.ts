import { spawnSync } from 'node:child_process';
import { tscPath } from '../../user-project.ts';

/** The package that holds each supported compiler. */
export const compilers = {
  '5.0': 'typescript-5.0',
  '5.9': 'typescript-5.9',
  '6.0': 'typescript',
  '7': 'typescript-7',
};

/** Compiles a project. A clean one gives `{ status: 0, output: '' }`. */
export function compile(compiler: string, { cwd }) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [tscPath(compiler), '-p', '.'], {
    cwd,
    encoding: 'utf8',
    // The test runner cannot interrupt a synchronous call, and a runaway type takes all memory.
    timeout: 240_000,
  });
  return { status, output: stdout + stderr };
}
