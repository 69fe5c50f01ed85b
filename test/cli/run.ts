import { spawnSync } from 'node:child_process';
import { join, relative } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../user-project.ts';

export const binIn = (root) => join(root, manifest.bin['typed-unique']);

/** Runs the built command in a project. The checkout's own copy has every tool beside it. */
export function runCommand({ cwd }, args, { root = ROOT, env = {} } = {}) {
  const options = { cwd, env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [binIn(root), ...args], options);
  return { status, stdout, stderr };
}

/** Runs `lint`, and gives each finding as `file:line rule`. */
export function findingsIn(project, args = [], options = {}) {
  const { status, stdout, stderr } = runCommand(
    project,
    ['lint', '--format=json', ...args],
    options,
  );
  if (stdout === '') throw new Error(`lint exited with ${status}\n${stderr}`);
  const findings = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => {
      const file = relative(project.cwd, filePath).replaceAll('\\', '/');
      return `${file}:${line} ${ruleId?.replace('typed-unique/', '') ?? 'syntax'}`;
    }),
  );
  return { status, findings, stderr };
}
