import { compilers } from './compilers.ts';
import { startLanguageServer } from './language-server.ts';
import { startLanguageService } from './language-service.ts';
import { typedProject } from './project.ts';

/** The signature help for the overload that an editor selects. */
interface Signature {
  label: string;
  documentation: string;
  /** The documentation of each parameter. */
  parameters: string[];
}

/** One open file, as a compiler's editor support sees it. */
export interface Backend {
  edit(source: string): void;
  completions(offset: number): Promise<string[]>;
  hover(offset: number): Promise<string>;
  signature(offset: number): Promise<Signature>;
  errors(): Promise<string[]>;
  close(): Promise<void>;
}

const backends = {
  '5.0': startLanguageService,
  '5.9': startLanguageService,
  '6.0': startLanguageService,
  '7': startLanguageServer,
};

export const editorVersions = Object.keys(backends);

const CURSOR = '‸';

/**
 * Opens a file that starts with `prelude` in a project that has the built package installed. Each
 * question puts its own code after the prelude, with `‸` where the cursor stands.
 */
export async function openEditor(version: string, prelude: string) {
  const project = typedProject({ 'main.ts': '' });
  const backend: Backend = await backends[version](compilers[version], project.pathOf('main.ts'));

  function type(code: string) {
    const source = `${prelude}\n${code}`;
    backend.edit(source.replace(CURSOR, ''));
    return source.indexOf(CURSOR);
  }

  return {
    completions: async (code: string) => (await backend.completions(type(code))).sort(),
    hover: (code: string) => backend.hover(type(code)),
    signature: (code: string) => backend.signature(type(code)),
    errors(code: string) {
      type(code);
      return backend.errors();
    },
    close: () => backend.close(),
  };
}
