import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { resolveCommand } from 'package-manager-detector/commands';
import { detect } from 'package-manager-detector/detect';

/** The command that adds a package with the package manager that this folder uses. */
export async function installLine(
  folder: string,
  name: string,
  kind: 'dev' | 'production',
): Promise<string> {
  const { agent = 'npm' } = (await detect({ cwd: folder })) ?? {};
  const flags = kind === 'dev' ? ['-D'] : [];
  const isWorkspaceRoot = existsSync(join(folder, 'pnpm-workspace.yaml'));
  // pnpm refuses to add to the root of a workspace unless told that this is meant.
  if (agent.startsWith('pnpm') && isWorkspaceRoot) flags.push('-w');
  const line = agent === 'npm' ? undefined : resolveCommand(agent, 'add', [...flags, name]);
  return (line ? [line.command, ...line.args] : ['npm', 'install', ...flags, name]).join(' ');
}
