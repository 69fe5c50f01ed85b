import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tscPath } from '../../user-project.ts';
import type { Backend } from './editor.ts';
import { connect } from './json-rpc.ts';

const ERROR_SEVERITY = 1;

/** `tsc --lsp --stdio`, which editors use from TypeScript 7 on. */
export async function startLanguageServer(compiler: string, file: string): Promise<Backend> {
  const server = spawn(process.execPath, [tscPath(compiler), '--lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const { request, notify } = connect(server.stdout, server.stdin);
  const textDocument = { uri: pathToFileURL(file).href };
  let text = '';
  let version = 0;

  await request('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(dirname(file)).href,
    capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } },
  });
  notify('initialized', {});
  notify('textDocument/didOpen', {
    textDocument: { ...textDocument, languageId: 'typescript', version, text },
  });

  function at(offset: number) {
    const lines = text.slice(0, offset).split('\n');
    return { textDocument, position: { line: lines.length - 1, character: lines.at(-1).length } };
  }

  return {
    edit(source) {
      text = source;
      notify('textDocument/didChange', {
        textDocument: { ...textDocument, version: ++version },
        contentChanges: [{ text }],
      });
    },
    async completions(offset) {
      const list = await request('textDocument/completion', at(offset));
      return (list?.items ?? []).map(({ label, filterText }) => filterText ?? label);
    },
    async hover(offset) {
      return (await request('textDocument/hover', at(offset)))?.contents.value ?? '';
    },
    async signature(offset) {
      const help = await request('textDocument/signatureHelp', at(offset));
      const { label, documentation, parameters } = help.signatures[help.activeSignature ?? 0];
      return {
        label,
        documentation: documentation?.value,
        parameters: parameters.map((parameter) => parameter.documentation?.value),
      };
    },
    async errors() {
      const { items } = await request('textDocument/diagnostic', { textDocument });
      return items.filter((item) => item.severity === ERROR_SEVERITY).map((item) => item.message);
    },
    async close() {
      await request('shutdown');
      notify('exit');
      server.stdin.end();
      await once(server, 'exit');
    },
  };
}
