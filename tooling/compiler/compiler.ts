import type ts from 'typescript';

/** A loaded compiler. The tools are handed one, since its version and place are the user's. */
export type Compiler = typeof ts;
