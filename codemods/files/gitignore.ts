import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decode } from './encoding.ts';
import { foldersUpFrom, isInside, withForwardSlashes } from './paths.ts';

/** The ignore files that apply in a folder, innermost first. */
export type IgnoreRules = readonly { readonly prefix: string; readonly patterns: Ignore }[];

export function withRulesOf(folder: string, outer: IgnoreRules, file = '.gitignore'): IgnoreRules {
  const path = join(folder, file);
  if (!existsSync(path)) return outer;
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
  patterns.add(decode(readFileSync(path)).text);
  return [{ prefix: join(folder, sep), patterns }, ...outer];
}

/** The rules that a folder inherits. One that they ignore was asked for by name, so has none. */
export function inheritedRules(folder: string, cwd: string): IgnoreRules {
  const folders = foldersUpFrom(folder);
  const repository = folders.find((above) => existsSync(join(above, '.git')));
  const top = repository ?? (isInside(cwd, folder) ? cwd : folder);
  const rules = folders
    .slice(1, folders.indexOf(top) + 1)
    .reduceRight(
      (outer, above) => withRulesOf(above, outer),
      withRulesOf(top, [], '.git/info/exclude'),
    );
  return folder !== top && isIgnored(rules, folder, true) ? [] : rules;
}

export function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { prefix, patterns } of rules) {
    const name = withForwardSlashes(path.slice(prefix.length)) + (isFolder ? '/' : '');
    const { ignored, unignored } = patterns.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}
