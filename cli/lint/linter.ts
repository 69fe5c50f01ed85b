import { createRequire } from 'node:module';
import { parse } from 'node:path';
import type * as typescriptParser from '@typescript-eslint/parser';
import { memoize } from 'es-toolkit/function';
import type * as eslint from 'eslint';
import type ts from 'typescript';
import type plugin from '../../eslint-plugin/index.ts';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { entryOf } from '../../tooling/installed-package.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import type { Invocation } from '../arguments/parse.ts';
import { obtainToolset } from '../tools/obtain.ts';
import type { Toolset } from '../tools/toolset.ts';
import { asEslintComment } from './ignore-comments.ts';

export const LINT_TOOLSET: Toolset<'eslint' | '@typescript-eslint/parser' | 'typescript'> = {
  command: 'lint',
  tools: [
    { name: 'eslint', range: '>=9', pinned: '10.17.0' },
    {
      name: '@typescript-eslint/parser',
      range: '>=8',
      pinned: '8.74.0',
      usedBy: 'typescript-eslint',
    },
    // TypeScript 7 lacks the compiler API that the parser calls.
    {
      name: 'typescript',
      range: '>=5.4 <7',
      pinned: '6.0.3',
      usedBy: '@typescript-eslint/parser',
    },
  ],
};

export interface LintTools {
  readonly ESLint: typeof eslint.ESLint;
  readonly parser: typeof typescriptParser;
  readonly compiler: Compiler;
  readonly plugin: typeof plugin;
}

export type Findings = Pick<eslint.ESLint.LintResult, 'messages' | 'suppressedMessages'>;

export type Lint = (file: ts.SourceFile, program: ts.Program) => Promise<Findings>;

const PARSE_ERROR = 'Parsing error:';

export async function loadTools(invocation: Invocation): Promise<LintTools> {
  const tools = await obtainToolset(LINT_TOOLSET, invocation);
  const require = createRequire(import.meta.url);
  const load = (entry: string): unknown => createRequire(entry)(entry);
  // ESLint warns of a project's `.eslintignore`, which is none of this command's business.
  process.removeAllListeners('warning');
  // `require` is untyped. Each package's version has been checked.
  return {
    ESLint: (load(entryOf(tools.eslint)) as typeof eslint).ESLint,
    parser: load(entryOf(tools['@typescript-eslint/parser'])) as typeof typescriptParser,
    compiler: load(entryOf(tools.typescript)) as Compiler,
    // The built plugin, so that the package holds its code once.
    plugin: require(`${OWN_PACKAGE}/eslint-plugin`) as typeof plugin,
  };
}

/** ESLint with one of our presets and nothing else, over programs that are handed to it. */
export function createLint(
  { ESLint, parser, plugin }: LintTools,
  preset: 'strict' | 'recommended',
): Lint {
  const ruleNames = Object.keys(plugin.rules);
  let current: ts.Program | undefined;
  const parseForESLint = (code: string, { filePath }: { filePath: string }) => {
    const parsed = parser.parseForESLint(code, {
      filePath,
      // A rule also parses text of its own, under a name that no program has.
      programs: current?.getSourceFile(filePath)?.text === code ? [current] : null,
      sourceType: 'module',
      tsconfigRootDir: process.cwd(),
      // By default each file's scope is given a variable for every type in the DOM, at great cost.
      lib: [],
      loggerFn: false,
    });
    for (const comment of parsed.ast.comments) {
      const value = asEslintComment(comment.value, ruleNames);
      // ESLint takes a comment for the rest of the file only as a block, and oxlint in both forms.
      if (value !== comment.value) Object.assign(comment, { type: 'Block', value });
    }
    return parsed;
  };
  // ESLint ignores whatever lies outside its folder, so each drive has one at its root.
  const linterAt = memoize(
    (root: string) =>
      new ESLint({
        cwd: root,
        overrideConfigFile: true,
        overrideConfig: [
          { ignores: ['!**/node_modules/'] },
          plugin.configs[preset],
          {
            files: ['**/*.*'],
            languageOptions: { parser: { parseForESLint } },
            linterOptions: { reportUnusedDisableDirectives: 'off' },
          },
        ],
        // A comment in the file may turn on a core rule.
        ruleFilter: ({ ruleId }) => isOurs(ruleId),
      }),
  );

  return async ({ fileName, text }, program) => {
    current = program;
    const linter = linterAt(parse(fileName).root);
    const [result] = await linter.lintText(text, { filePath: fileName, warnIgnored: false });
    current = undefined;
    if (!result) throw new Error('ESLint ignores this path');
    const { messages, suppressedMessages } = result;
    // ESLint takes whatever the parser throws for a syntax error.
    const overflow = messages.find((each) => each.fatal && each.message.includes('call stack'));
    if (overflow) throw new RangeError(overflow.message);
    return {
      messages: messages.filter(isWanted),
      suppressedMessages: suppressedMessages.filter(isWanted),
    };
  };
}

function isOurs(ruleId: string | null): boolean {
  return ruleId?.startsWith(`${OWN_PACKAGE}/`) ?? false;
}

/** Comments that are meant for the project's own ESLint draw complaints here, which are dropped. */
function isWanted({ ruleId, message }: eslint.Linter.LintMessage): boolean {
  return isOurs(ruleId) || message.startsWith(PARSE_ERROR);
}
