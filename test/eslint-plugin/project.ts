import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import ts from 'typescript';

export const PROJECT = join(import.meta.dirname, 'fixtures/project');

const parsedFiles = new Map();

/** A program of the fixture project plus `files`, which share its libraries to start quickly. */
export function programOf(files, extraOptions = {}, compiler = ts) {
  const { config } = ts.readConfigFile(join(PROJECT, 'tsconfig.json'), ts.sys.readFile);
  const settings = { ...config.compilerOptions, ...extraOptions };
  const { options } = compiler.convertCompilerOptionsFromJson(settings, PROJECT);
  const host = compiler.createCompilerHost(options, true);
  const parse = host.getSourceFile;
  host.getCurrentDirectory = () => PROJECT;
  host.getSourceFile = (name, version) => {
    if (name in files) return compiler.createSourceFile(name, files[name], version, true);
    const key = `${compiler.version} ${name}`;
    if (!parsedFiles.has(key)) parsedFiles.set(key, parse(name, version));
    return parsedFiles.get(key);
  };
  return compiler.createProgram(
    [join(PROJECT, 'globals.d.ts'), ...Object.keys(files)],
    options,
    host,
  );
}

/** typescript-eslint's parser, with the types of the fixture project. */
export const typedParser = {
  meta: parser.meta,
  parseForESLint: (code, options) =>
    parser.parseForESLint(code, {
      ...options,
      programs: [programOf({ [options.filePath]: code })],
    }),
};
