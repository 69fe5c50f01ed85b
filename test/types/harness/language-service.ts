import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type TypeScript from 'typescript';
import type { Backend } from './editor.ts';

/** The in-process language service, which editors use up to TypeScript 6. */
export function startLanguageService(compiler: string, file: string): Backend {
  const ts: typeof TypeScript = createRequire(import.meta.url)(compiler);
  const directory = dirname(file);
  const { config } = ts.readConfigFile(join(directory, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
  let text = '';
  let version = 0;

  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => directory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(version) : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });

  return {
    edit(source) {
      text = source;
      version++;
    },
    async completions(offset) {
      const entries = service.getCompletionsAtPosition(file, offset, {})?.entries ?? [];
      return entries.map(({ name }) => name);
    },
    async hover(offset) {
      const info = service.getQuickInfoAtPosition(file, offset);
      const tags = (info?.tags ?? []).map((tag) => [
        { text: `@${tag.name} ` },
        ...(tag.text ?? []),
      ]);
      return [info?.displayParts, info?.documentation, ...tags]
        .map((parts) => ts.displayPartsToString(parts))
        .join('\n');
    },
    async signature(offset) {
      const { items, selectedItemIndex } = service.getSignatureHelpItems(file, offset, {});
      const item = items[selectedItemIndex];
      const textOf = ts.displayPartsToString;
      const parameters = item.parameters.map(({ displayParts }) => textOf(displayParts));
      return {
        label:
          textOf(item.prefixDisplayParts) + parameters.join(', ') + textOf(item.suffixDisplayParts),
        documentation: textOf(item.documentation),
        parameters: item.parameters.map(({ documentation }) => textOf(documentation)),
      };
    },
    async errors() {
      return service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
    async close() {
      service.dispose();
    },
  };
}
