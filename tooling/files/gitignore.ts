/** Reads `.gitignore` files, for the folders that git cannot be asked about. */
import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom } from '../manifests.ts';
import { decode } from './encoding.ts';
import { repositoryOf } from './git.ts';
import { isInside, withForwardSlashes } from './paths.ts';

/** The ignore files that apply in a folder, innermost first. */
export type IgnoreRules = readonly { readonly prefix: string; readonly patterns: Ignore }[];

const OPTIONS = { ignorecase: false, allowRelativePaths: true };

function withRulesOf(folder: string, outer: IgnoreRules, file: string): IgnoreRules {
  const path = join(folder, file);
  if (!existsSync(path)) return outer;
  const patterns = ignore(OPTIONS).add(decode(readFileSync(path)).text);
  return [{ prefix: join(folder, sep), patterns }, ...outer];
}

/** The rules that apply inside a folder that is searched: those from above, and its own. */
export function rulesInside(folder: string, outer: IgnoreRules): IgnoreRules {
  // Where `!build/` has overruled an outer file, that file must stop ignoring all that is in it.
  const inherited = outer.map((rules) => {
    const name = nameUnder(rules.prefix, join(folder, sep));
    if (name === '' || !rules.patterns.ignores(name)) return rules;
    const anyFolderAtThisDepth = `!/${name.replace(/[^/]+/g, '*')}`;
    return { ...rules, patterns: ignore(OPTIONS).add(rules.patterns).add(anyFolderAtThisDepth) };
  });
  return withRulesOf(folder, inherited, '.gitignore');
}

/** The rules that a folder inherits. One that they ignore was asked for by name, so has none. */
export function inheritedRules(folder: string, cwd: string): IgnoreRules {
  const folders = foldersUpFrom(folder);
  const top = repositoryOf(folder) ?? (isInside(cwd, folder) ? cwd : folder);
  const rules = folders
    .slice(1, folders.indexOf(top) + 1)
    .reduceRight(
      (outer, above) => rulesInside(above, outer),
      withRulesOf(top, [], '.git/info/exclude'),
    );
  return folder !== top && isIgnored(rules, folder, true) ? [] : rules;
}

export function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { prefix, patterns } of rules) {
    const name = nameUnder(prefix, path) + (isFolder ? '/' : '');
    const { ignored, unignored } = patterns.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function nameUnder(prefix: string, path: string): string {
  return withForwardSlashes(path.slice(prefix.length));
}
