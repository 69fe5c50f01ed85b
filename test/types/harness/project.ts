import { userProject } from '../../user-project.ts';

const strictAndBare = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
};

/** A user's strict TypeScript project, with the built package installed. */
export function typedProject(files = {}, compilerOptions = {}) {
  const tsconfig = { compilerOptions: { ...strictAndBare, ...compilerOptions } };
  return userProject(
    { 'package.json': '{ "type": "module" }', 'tsconfig.json': JSON.stringify(tsconfig), ...files },
    ['typed-unique'],
  );
}
