/** Lints one project once, in a process of its own, and prints a `Run` as JSON. */
import { createRequire } from 'node:module';
import { ESLint, type Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import type plugin from '../../eslint-plugin/index.ts';

export interface Run {
  readonly files: number;
  readonly reports: number;
  /** The time to load the plugin and to run its rules. */
  readonly pluginMs: number;
  readonly totalMs: number;
  readonly cpuMs: number;
}

const [variant, cwd = '.', ...patterns] = process.argv.slice(2);

function loadPreset(): Linter.Config {
  // The built plugin is measured, which need not exist when this file is type-checked.
  const built = createRequire(import.meta.url)('typed-unique/eslint-plugin') as typeof plugin;
  return built.configs.recommended;
}

const loadStart = performance.now();
const presets = variant === 'with' ? [loadPreset()] : [];
const loadMs = performance.now() - loadStart;

const eslint = new ESLint({
  cwd,
  stats: true,
  allowInlineConfig: false,
  overrideConfigFile: true,
  // The plugin goes first, so that it pays for types which other rules then find cached.
  overrideConfig: defineConfig(presets, tseslint.configs.recommendedTypeChecked, {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: cwd } },
  }),
});
const results = await eslint.lintFiles(patterns);

const messages = results.flatMap((result) => result.messages);
const failure = messages.find(({ fatal }) => fatal);
if (failure) throw new Error(failure.message);

const isOurs = (ruleId: string | null) => ruleId?.startsWith('typed-unique/');
const ruleMs = results
  .flatMap(({ stats }) => stats?.times.passes ?? [])
  .flatMap(({ rules = {} }) => Object.entries(rules))
  .reduce((sum, [ruleId, { total }]) => sum + (isOurs(ruleId) ? total : 0), 0);
const { user, system } = process.cpuUsage();

const run: Run = {
  files: results.length,
  reports: messages.filter(({ ruleId }) => isOurs(ruleId)).length,
  pluginMs: loadMs + ruleMs,
  totalMs: performance.now(),
  cpuMs: (user + system) / 1000,
};
console.log(JSON.stringify(run));
