/** Finds each way in which a script gets hold of lodash, and traces it from there. */
import { Node, SyntaxKind, type ImportDeclaration } from 'ts-morph';
import { parseLodashModule, type LodashModule } from '../../tooling/lodash/modules.ts';
import { asMember, isFunctionLiteral, isNamed, methodCallOn } from '../syntax/expressions.ts';
import { isAmbient, isReference } from '../syntax/names.ts';
import type { Script } from '../syntax/script.ts';
import { ES_TOOLKIT } from '../text/mentions.ts';
import { blocked, memberOf, type LodashValue } from './lodash-value.ts';
import { Tracer } from './tracer.ts';

/** Why no use of a module can be migrated in this file, if so. */
export type BlockerOf = (module: LodashModule) => string | undefined;

const GLOBAL_LODASH: LodashModule = { packageName: 'lodash', fp: false, method: undefined };
const GLOBAL_NAMES = ['_', 'lodash'];
const GLOBAL_OBJECTS = ['window', 'globalThis', 'global', 'self'];

const IS_GLOBAL =
  'this is a global, which may be Underscore or an older lodash; import lodash first';
const HAS_OTHER_LOADER = 'lodash seems to come from a loader other than `require`; import it first';
const IS_AMBIENT = 'it is imported inside `declare module`; point that import at the drop-in';
const IS_LOADED_LATE =
  'lodash is loaded on demand here, and a static import would change when code is loaded';

export function traceLodash(script: Script, blockerOf: BlockerOf): Tracer {
  const tracer = new Tracer(script);
  for (const value of lodashModulesIn(script)) {
    traceModule(blocked(value, blockerOf(value.module)), script, tracer);
  }
  for (const name of GLOBAL_NAMES.flatMap((word) => script.occurrencesOf(word))) {
    const node = globalAt(name, script);
    if (node) tracer.follow(node, guessed(valueOfModule(GLOBAL_LODASH, name), IS_GLOBAL));
  }
  return tracer;
}

/** Each string that names a module of lodash, as the value that loading it would give. */
export function lodashModulesIn(script: Script): LodashValue[] {
  return script.words.flatMap((word) => {
    const module = moduleNamed(word);
    if (!module) return [];
    const strings = script.occurrencesOf(word).filter((node) => !Node.isIdentifier(node));
    return strings.map((specifier) => valueOfModule(module, specifier));
  });
}

function moduleNamed(word: string): LodashModule | undefined {
  if (word.includes('lodash')) return parseLodashModule(word);
  if (word !== ES_TOOLKIT && !word.startsWith(`${ES_TOOLKIT}/`)) return undefined;
  return { packageName: ES_TOOLKIT, fp: false, method: word.split('/')[2] };
}

function traceModule(value: LodashValue, script: Script, tracer: Tracer): void {
  const parent = value.loader.getParentOrThrow();
  if (Node.isImportDeclaration(parent)) {
    const isTopLevel = parent.getParent() === script.file;
    traceImport(parent, isTopLevel ? value : blocked(value, IS_AMBIENT), tracer);
  } else if (Node.isExternalModuleReference(parent)) {
    tracer.follow(parent, value);
  } else if (Node.isCallExpression(parent)) {
    const callee = parent.getExpression();
    if (isRequire(callee, script)) tracer.follow(parent, value);
    else if (Node.isImportExpression(callee)) traceDynamicImport(parent, value, tracer);
    else if (value.kind === 'library') tracer.follow(parent, guessed(value, HAS_OTHER_LOADER));
  } else if (Node.isArrayLiteralExpression(parent)) {
    const parameter = amdParameterFor(value.loader);
    if (parameter) tracer.bind(parameter, blocked(value, IS_LOADED_LATE));
  }
}

function valueOfModule(module: LodashModule, loader: Node): LodashValue {
  return { kind: module.method ? 'function' : 'library', name: module.method, module, loader };
}

function guessed(value: LodashValue, blocker: string): LodashValue {
  return { ...blocked(value, blocker), isGuess: true };
}

function traceImport(declaration: ImportDeclaration, value: LodashValue, tracer: Tracer): void {
  for (const whole of [declaration.getDefaultImport(), declaration.getNamespaceImport()]) {
    if (whole) tracer.bind(whole, value);
  }
  for (const specifier of declaration.getNamedImports()) {
    const local = specifier.getAliasNode() ?? specifier.getNameNode();
    tracer.bind(local, memberOf(value, specifier.getName()));
  }
}

function traceDynamicImport(call: Node, module: LodashValue, tracer: Tracer): void {
  const value = blocked(module, IS_LOADED_LATE);
  const next = methodCallOn(call);
  const parameter = next?.name === 'then' && parameterOf(next.call.getArguments()[0], 0);
  if (parameter) tracer.bind(parameter, value);
  else if (next) tracer.exits.set(call, value);
  else tracer.follow(call, value);
}

/** The `_` of `define(['lodash'], function (_) {})`. */
function amdParameterFor(specifier: Node): Node | undefined {
  const modules = specifier.getParentIfKindOrThrow(SyntaxKind.ArrayLiteralExpression);
  const call = modules.getParentIfKind(SyntaxKind.CallExpression);
  if (!call || !['define', 'require'].some((name) => isNamed(call.getExpression(), name))) return;
  const index = modules.getElements().findIndex((element) => element === specifier);
  return parameterOf(call.getArguments().find(isFunctionLiteral), index);
}

function parameterOf(callback: Node | undefined, index: number): Node | undefined {
  return Node.isParametered(callback) ? callback.getParameters()[index]?.getNameNode() : undefined;
}

function isRequire(callee: Node, script: Script): boolean {
  if (!isNamed(callee, 'require')) return false;
  // A function of that name which the file itself defines may give anything.
  return !script
    .declarationsOf(callee)
    .some((node) => Node.isFunctionDeclaration(node) && !isAmbient(node));
}

/** The expression `_` or `window._`, if that is what this name is part of. */
function globalAt(name: Node, script: Script): Node | undefined {
  const parent = name.getParentOrThrow();
  const member = asMember(parent);
  if (member?.nameNode === name) {
    return GLOBAL_OBJECTS.some((global) => isNamed(member.object, global)) ? parent : undefined;
  }
  const isVariable = Node.isIdentifier(name) && isReference(name);
  return isVariable && script.declarationsOf(name).every(isAmbient) ? name : undefined;
}
