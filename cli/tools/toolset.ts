export interface Tool<Name extends string = string> {
  readonly name: Name;
  /** The versions that will do, when the project has the tool. */
  readonly range: string;
  /** The version that is fetched when it has not. A test keeps it at the one that we test with. */
  readonly pinned: string;
  /** A package to look inside first, because it loads the tool or brings it along. */
  readonly usedBy?: string;
}

/** The tools of one command. They have to fit each other, so all come from the same place. */
export interface Toolset<Name extends string = string> {
  readonly command: string;
  readonly tools: readonly Tool<Name>[];
}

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
