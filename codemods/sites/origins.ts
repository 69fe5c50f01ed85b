import { ts } from 'ts-morph';
import { parseLodashModule, type LodashModule } from '../../tooling/lodash.ts';
import type { Script } from '../source/parse-script.ts';
import { asMember, innerExpression, isExported, isNamed, loadedModule } from '../source/syntax.ts';
import { findAssignments } from './assignments.ts';
import { endsChain } from './chain-methods.ts';

/** What part of lodash an expression stands for. */
export interface Origin {
  /** `_`, `_.uniq`, `_(xs)` or `_(xs).uniq`. */
  readonly kind: 'library' | 'function' | 'chain' | 'step';
  /** The name of the function or step. */
  readonly name?: string | undefined;
  /** Whether the chain began with `chain()`, so that only `value()` ends it. */
  readonly isExplicit?: boolean;
  readonly module: LodashModule;
  /** The import or `require` that loaded it. */
  readonly loader: ts.Node;
  /** Why uses of it cannot be migrated safely. */
  readonly obstacle?: string;
}

const GLOBAL_LODASH: LodashModule = { packageName: 'lodash', fp: false, method: undefined };
const GLOBAL_OBJECTS = ['window', 'globalThis', 'global', 'self'];
const INTEROP_HELPER = /^_+(?:import(?:Default|Star)|interopRequire\w+|toESM)$/;

const OBSTACLES = {
  global: 'this is a global, which may be Underscore or an older lodash; import lodash first',
  lazy: 'lodash is loaded on demand here, and a static import would change when code is loaded',
  compiled: 'this looks like compiled output; migrate its source',
  variable: 'the variable may hold something other than lodash',
};

/** Traces expressions back to lodash through bindings, never by their names. */
export class Origins {
  readonly #script: Script;
  readonly #assignments: Map<ts.Node, ts.Node[]>;
  readonly #known = new Map<ts.Node, Origin | undefined>();

  constructor(script: Script) {
    this.#script = script;
    this.#assignments = findAssignments(script);
  }

  /** The origin of an expression, or of what a declaration binds. */
  of(node: ts.Node): Origin | undefined {
    if (!this.#known.has(node)) {
      // Marked first, so that `var a = b, b = a` comes to an end.
      this.#known.set(node, undefined);
      this.#known.set(node, this.#ofExpression(node) ?? this.#ofDeclaration(node));
    }
    return this.#known.get(node);
  }

  isReassigned(declaration: ts.Node): boolean {
    return this.#assignments.has(declaration);
  }

  #ofExpression(node: ts.Node): Origin | undefined {
    const inner = ts.isAwaitExpression(node) ? node.expression : innerExpression(node);
    if (inner) return this.of(inner);
    if (ts.isIdentifier(node)) return this.#ofName(node);
    if (ts.isCallExpression(node)) return this.#ofCall(node);
    if (ts.isConditionalExpression(node)) return this.#ofEither([node.whenTrue, node.whenFalse]);
    if (ts.isBinaryExpression(node)) {
      const isChoice = ['||', '??', '='].includes(node.operatorToken.getText());
      return isChoice ? this.#ofEither([node.right]) : undefined;
    }
    const member = asMember(node);
    if (!member) return undefined;
    const isGlobal = GLOBAL_OBJECTS.some((name) => isNamed(member.object, name));
    return isGlobal ? globalOrigin(member.name) : memberOf(this.of(member.object), member.name);
  }

  #ofName(name: ts.Identifier): Origin | undefined {
    const [declaration, ...others] = this.#script.declarationsOf(name);
    if (!declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) {
      return globalOrigin(name);
    }
    const origin = this.of(declaration);
    if (!others.some(ts.isVariableDeclaration) && !this.isReassigned(declaration)) return origin;
    const values = [...others, ...(this.#assignments.get(declaration) ?? [])];
    return hindered(origin, OBSTACLES.variable) ?? this.#ofEither(values);
  }

  /** A function among the alternatives is a site by itself, so it is not followed further. */
  #ofEither(alternatives: readonly ts.Node[]): Origin | undefined {
    const origins = alternatives.map((node) => this.of(node));
    const found = origins.find((origin) => origin && origin.kind !== 'function');
    return hindered(found, OBSTACLES.variable);
  }

  #ofCall(call: ts.CallExpression): Origin | undefined {
    const { expression, arguments: args } = call;
    const specifier = loadedModule(call);
    if (specifier) {
      const origin = moduleOrigin(specifier, call);
      if (!ts.isIdentifier(expression)) return hindered(origin, OBSTACLES.lazy);
      const isOwnFunction = this.#script.declarationsOf(expression).some(ts.isFunctionDeclaration);
      return isOwnFunction ? undefined : origin;
    }
    if (ts.isIdentifier(expression) && INTEROP_HELPER.test(expression.text) && args[0]) {
      return hindered(this.of(args[0]), OBSTACLES.compiled);
    }
    const callee = this.of(expression);
    if (!callee || callee.kind === 'chain') return undefined;
    const { kind, name = '', isExplicit = false } = callee;
    if (
      kind === 'library' ||
      name === 'chain' ||
      (kind === 'step' && !endsChain(name, isExplicit))
    ) {
      return { ...callee, kind: 'chain', isExplicit: isExplicit || name === 'chain' };
    }
    const isCopy = ['runInContext', 'noConflict', 'convert', 'mixin'].includes(name);
    return isCopy ? hindered({ ...callee, kind: 'library' }, OBSTACLES.variable) : undefined;
  }

  #ofDeclaration(node: ts.Node): Origin | undefined {
    if (ts.isImportClause(node)) return moduleOrigin(node.parent.moduleSpecifier, node.parent);
    if (ts.isNamespaceImport(node)) return this.of(node.parent);
    if (ts.isImportSpecifier(node)) {
      return memberOf(this.of(node.parent.parent), node.propertyName ?? node.name);
    }
    if (ts.isImportEqualsDeclaration(node)) {
      const target = node.moduleReference;
      const isModule = ts.isExternalModuleReference(target);
      return isModule ? moduleOrigin(target.expression, node) : this.of(target);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const whole = this.of(node.parent.parent);
      if (node.dotDotDotToken) return hindered(whole, OBSTACLES.variable);
      return memberOf(whole, node.propertyName ?? node.name);
    }
    if (ts.isParameter(node)) return hindered(parameterOrigin(node), OBSTACLES.lazy);
    if (!ts.isVariableDeclaration(node) || !node.initializer) return undefined;
    const origin = this.of(node.initializer);
    // Such a variable is more than another name for the function, so it has to stay.
    const standsAlone = node.type !== undefined || isExported(node) || this.isReassigned(node);
    return origin?.kind === 'function' && standsAlone ? undefined : origin;
  }
}

export function moduleOrigin(specifier: ts.Node | undefined, loader: ts.Node): Origin | undefined {
  const module =
    specifier && ts.isStringLiteralLike(specifier) && parseLodashModule(specifier.text);
  if (!module) return undefined;
  return { kind: module.method ? 'function' : 'library', name: module.method, module, loader };
}

export function memberOf(origin: Origin | undefined, key: ts.Node): Origin | undefined {
  if (!origin || !(ts.isMemberName(key) || ts.isStringLiteralLike(key))) return undefined;
  if (key.text === 'default') return origin;
  if (origin.kind === 'library') return { ...origin, kind: 'function', name: key.text };
  return origin.kind === 'chain' ? { ...origin, kind: 'step', name: key.text } : undefined;
}

function globalOrigin(name: ts.MemberName | ts.StringLiteralLike): Origin | undefined {
  if (name.text !== '_' && name.text !== 'lodash') return undefined;
  return { kind: 'library', module: GLOBAL_LODASH, loader: name, obstacle: OBSTACLES.global };
}

/** The parameters of `import('lodash').then(callback)` and of `define(['lodash'], callback)`. */
function parameterOrigin(parameter: ts.ParameterDeclaration): Origin | undefined {
  const callback = parameter.parent;
  const call = callback.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const member = asMember(call.expression);
  if (member?.name.text === 'then') return moduleOrigin(loadedModule(member.object), call);
  const isAmd = isNamed(call.expression, 'define') || isNamed(call.expression, 'require');
  const modules = isAmd ? call.arguments.find(ts.isArrayLiteralExpression) : undefined;
  return moduleOrigin(modules?.elements[callback.parameters.indexOf(parameter)], call);
}

function hindered(origin: Origin | undefined, obstacle: string): Origin | undefined {
  return origin && { obstacle, ...origin };
}
