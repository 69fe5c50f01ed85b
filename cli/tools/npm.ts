import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { hasCode } from '../../tooling/failure.ts';
import { AdvisedError } from '../terminal.ts';

const ARGUMENTS = [
  'install',
  // With this npm stays in its folder. `--prefix` would also lose it the global npmrc.
  '--no-workspaces',
  '--ignore-scripts',
  '--no-bin-links',
  // Some of ESLint's dependencies ask for a newer Node than ESLint does, for parts that we never use.
  '--no-engine-strict',
  '--no-audit',
  '--no-fund',
  '--no-update-notifier',
  '--loglevel=error',
];

/** `npx` and `npm run` hand their settings down. These would send the install elsewhere, or stop it. */
const INHERITED_SETTING =
  /^npm_config_(?:global|location|workspaces?|dry_run|package_lock_only|local_prefix|allow_scripts)$/i;

/** Installs what the folder's package.json lists, with the user's own registry and proxy. */
export async function npmInstall(cwd: string, signal: AbortSignal): Promise<void> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED_SETTING.test(name)),
  );
  // On Windows npm is a batch file, which only a shell can start. No argument needs quoting.
  const [file, ...shell] = process.platform === 'win32' ? ['cmd', '/d', '/c', 'npm'] : ['npm'];
  const args = [...shell, ...ARGUMENTS];
  try {
    await promisify(execFile)(file, args, { cwd, env, signal, killSignal: 'SIGKILL' });
  } catch (error) {
    if (hasCode(error, 'ENOENT')) {
      throw new Error('fetching needs npm, which is not on the PATH', { cause: error });
    }
    // This is what `execFile` rejects with.
    const { stderr } = error as { stderr?: string };
    throw new AdvisedError('npm could not fetch the tools', stderr?.match(/.+/g) ?? []);
  }
}
