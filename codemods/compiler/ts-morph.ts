/** The build points every `import ... from 'ts-morph'` here, so that the located copy is used. */
import { createRequire } from 'node:module';
import type * as TsMorph from 'ts-morph';
import { locatedTsMorph } from './locate.ts';

// `require` is untyped; the path is known to be ts-morph's entry.
export const {
  createWrappedNode,
  Node,
  Project,
  SymbolFlags,
  SyntaxKind,
  ts,
  TypeFlags,
  TypeFormatFlags,
  VariableDeclarationKind,
} = createRequire(import.meta.url)(locatedTsMorph()) as typeof TsMorph;
