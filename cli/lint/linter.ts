import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as typescriptParser from '@typescript-eslint/parser';
import type { ESLint, Linter } from 'eslint';
import type ts from 'typescript';
import type plugin from '../../eslint-plugin/index.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';

export interface LinterSettings {
  readonly ESLint: typeof ESLint;
  readonly parser: typeof typescriptParser;
  readonly preset: keyof typeof plugin.configs;
  /** A folder that holds every file, since ESLint ignores whatever lies outside its own. */
  readonly root: string;
}

export interface Findings {
  readonly messages: Linter.LintMessage[];
  readonly suppressedMessages: Linter.SuppressedLintMessage[];
}

const PARSE_ERROR = 'Parsing error:';

/** ESLint with one of our presets and nothing else, over programs that are handed to it. */
export class TypedLinter {
  readonly #eslint: ESLint;
  #program: ts.Program | undefined;

  constructor({ ESLint, parser, preset, root }: LinterSettings) {
    const parseForESLint = (code: string, { filePath }: { filePath: string }) =>
      parser.parseForESLint(code, {
        filePath,
        // A rule also parses text of its own, under a name that no program has.
        programs: this.#program?.getSourceFile(filePath)?.text === code ? [this.#program] : null,
        sourceType: 'module',
        tsconfigRootDir: root,
        // By default each file's scope is given a variable for every type in the DOM, at great cost.
        lib: [],
        loggerFn: false,
      });
    // ESLint warns of a project's `.eslintignore`, which is none of this command's business.
    process.removeAllListeners('warning');
    this.#eslint = new ESLint({
      cwd: root,
      overrideConfigFile: true,
      overrideConfig: [
        { ignores: ['!**/node_modules/'] },
        loadPlugin().configs[preset],
        {
          files: ['**/*.*'],
          languageOptions: { parser: { parseForESLint } },
          linterOptions: { reportUnusedDisableDirectives: 'off' },
        },
      ],
      // A comment in the file may turn on a core rule.
      ruleFilter: ({ ruleId }) => isOurs(ruleId),
    });
  }

  async lint({ fileName, text }: ts.SourceFile, program: ts.Program): Promise<Findings> {
    this.#program = program;
    const [result] = await this.#eslint.lintText(text, { filePath: fileName, warnIgnored: false });
    this.#program = undefined;
    if (!result) throw new Error('ESLint ignores this path');
    return {
      messages: result.messages.filter(isWanted),
      suppressedMessages: result.suppressedMessages.filter(isWanted),
    };
  }

  /** A name with a slash is a path from the working directory, unless it is a scoped package's. */
  loadFormatter(name: string): Promise<ESLint.Formatter> {
    return this.#eslint.loadFormatter(/^[^@].*[/\\]/.test(name) ? resolve(name) : name);
  }
}

/** Loads the built plugin, so that the package holds its code once. */
function loadPlugin(): typeof plugin {
  // `require` is untyped.
  return createRequire(import.meta.url)(`${OWN_PACKAGE}/eslint-plugin`) as typeof plugin;
}

function isOurs(ruleId: string | null): boolean {
  return ruleId?.startsWith(`${OWN_PACKAGE}/`) ?? false;
}

/** Comments that are meant for the project's own ESLint draw complaints here, which are dropped. */
function isWanted({ ruleId, message }: Linter.LintMessage): boolean {
  return isOurs(ruleId) || message.startsWith(PARSE_ERROR);
}
