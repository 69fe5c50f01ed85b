import type { ParserServicesWithTypeInformation } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { typeArgumentsOf } from '../ast/annotations.ts';
import type { Call } from '../ast/calls.ts';
import { sourceCodeOf, type Node } from '../ast/tree.ts';

/** The types of the file that `node` is in, if its parser supplies them. Ask late: the first call binds the program. */
export function typesOf(node: Node): TypeReader | undefined {
  const sourceCode = sourceCodeOf(node);
  const { program, esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices ?? {};
  // Up to version 5, typescript-eslint gave a program with no libraries where it had no project.
  const isPartial =
    Reflect.get(sourceCode.parserServices ?? {}, 'hasFullTypeInformation') === false;
  return program && nodes && !isPartial ? new TypeReader(program, nodes) : undefined;
}

/** Whether types show that `node` is always this kind of primitive, or else nullish. */
export function isOfType(node: Node, name: 'Boolean' | 'Number' | 'String'): boolean {
  const types = typesOf(node);
  const members = types?.members(types.at(node)) ?? [];
  return members.length > 0 && members.every((member) => types?.primitiveName(member) === name);
}

/**
 * Questions about types, put to the user's own checker.
 *
 * The plugin never imports `typescript`: it may be absent, or another version than the one that
 * made the program, and flags are numbered differently from one version to the next. So each flag
 * is read off a type that is known to have it.
 */
export class TypeReader {
  readonly checker: ts.TypeChecker;

  constructor(
    readonly program: ts.Program,
    private readonly nodes: ParserServicesWithTypeInformation['esTreeNodeToTSNodeMap'],
  ) {
    this.checker = program.getTypeChecker();
  }

  at(node: Node): ts.Type {
    // Parsers of single-file components add nodes that the compiler has never seen.
    return this.nodes.has(node)
      ? this.checker.getTypeAtLocation(this.nodes.get(node))
      : this.checker.getAnyType();
  }

  /** Where the thing that `node` names is declared, at the end of any imports and re-exports. */
  declarationOf(node: Node): ts.Declaration | undefined {
    const { checker, nodes } = this;
    const symbol = nodes.has(node) ? checker.getSymbolAtLocation(nodes.get(node)) : undefined;
    const isAlias = symbol !== undefined && (symbol.flags & ALIAS_SYMBOL) !== 0;
    // Of several overloads, the last has the body.
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.at(-1);
  }

  /** What a value of `type` can be: the members of its union, with generics at their constraint. */
  alternatives(type: ts.Type): readonly ts.Type[] {
    const resolved = this.checker.getBaseConstraintOfType(type) ?? type;
    return resolved.isUnion() ? resolved.types : [resolved];
  }

  /** The same, without `null` and `undefined`. */
  members(type: ts.Type): ts.Type[] {
    return this.alternatives(type).filter((member) => !this.isNullish(member));
  }

  isNullable(type: ts.Type): boolean {
    return this.alternatives(type).some((member) => this.isNullish(member));
  }

  /** Without `strictNullChecks`, any value may be nullish whatever its type says. */
  tracksNull(): boolean {
    const { checker } = this;
    return checker.getNullableType(checker.getStringType(), checker.getNullType().flags).isUnion();
  }

  isAny(type: ts.Type): boolean {
    return hasFlagOf(type, this.checker.getAnyType());
  }

  /** Whether `type` is an object type. A branded primitive is not, though its brand is. */
  isObject(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.every((part) => this.isObject(part));
    return hasFlagOf(type, this.checker.getApparentType(this.checker.getStringType()));
  }

  /** The class of a primitive's wrapper, such as `String`, also for literals, enums and brands. */
  primitiveName(type: ts.Type): string | undefined {
    if (type.isIntersection()) {
      return type.types.map((part) => this.primitiveName(part)).find(Boolean);
    }
    return this.isObject(type) ? undefined : this.checker.getApparentType(type).getSymbol()?.name;
  }

  isPrimitive(type: ts.Type): boolean {
    const members = this.members(type);
    return members.length > 0 && members.every((member) => this.primitiveName(member));
  }

  isArray(type: ts.Type): boolean {
    return this.checker.isArrayType(type) || this.checker.isTupleType(type);
  }

  isCallable(type: ts.Type): boolean {
    return type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0;
  }

  /** What calling `type` gives, unless overloads make that depend on the arguments. */
  resultOf(type: ts.Type | undefined): ts.Type | undefined {
    const signatures = type?.getNonNullableType().getCallSignatures() ?? [];
    const results = new Set(signatures.map((signature) => signature.getReturnType()));
    return results.size === 1 ? [...results][0] : undefined;
  }

  propertyOf(type: ts.Type | undefined, name: string): ts.Type | undefined {
    const property = type?.getProperty(name);
    return property && this.checker.getTypeOfSymbol(property);
  }

  /** The types of what a list, array-like or (async) iterable holds. */
  elementsOf(list: ts.Type): ts.Type[] {
    const elements = this.members(list).flatMap((member) => {
      if (this.isAny(member)) return member;
      return member.getNumberIndexType() ?? this.yieldedBy(member);
    });
    // `never` is what an empty array literal holds.
    return elements.filter((element) => !hasFlagOf(element, this.checker.getNeverType()));
  }

  private yieldedBy(iterable: ts.Type): ts.Type[] {
    const method = iterable.getProperties().find(({ name }) => ITERATOR_METHOD.test(name));
    const iterator = method && this.resultOf(this.checker.getTypeOfSymbol(method));
    const next = this.resultOf(this.propertyOf(iterator, 'next'));
    const steps = next ? this.members(this.checker.getAwaitedType(next) ?? next) : [];
    return steps.flatMap((step) => {
      const done = this.propertyOf(step, 'done');
      const isLast = done && this.checker.typeToString(done) === 'true';
      return isLast ? [] : (this.propertyOf(step, 'value') ?? []);
    });
  }

  private isNullish(type: ts.Type): boolean {
    const { checker } = this;
    const samples = [checker.getNullType(), checker.getUndefinedType(), checker.getVoidType()];
    return samples.some((sample) => hasFlagOf(type, sample));
  }
}

/** `SymbolFlags.Alias`. Unlike the flags of types, those of symbols have kept their numbers. */
const ALIAS_SYMBOL = 1 << 21;

/** How the checker names `[Symbol.iterator]` and `[Symbol.asyncIterator]`. */
const ITERATOR_METHOD = /^__@(?:iterator|asyncIterator)@/;

function hasFlagOf(type: ts.Type, sample: ts.Type): boolean {
  return (type.flags & sample.flags) !== 0;
}

/** The types of the items in `lists`, which may be spread arguments or steps of a lodash chain. */
export function itemTypes(types: TypeReader, lists: readonly Node[]): ts.Type[] {
  const listTypes = lists.flatMap((list) =>
    list.type === 'SpreadElement' ? types.elementsOf(types.at(list.argument)) : types.at(list),
  );
  const items = listTypes.flatMap((list) => {
    const unchained = types.resultOf(types.propertyOf(list, 'value'));
    return types.elementsOf(unchained ?? list);
  });
  return [...new Set(items)];
}

/** Whether a call can lose its type argument, as in `new Set<User>(users)`, and keep its type. */
export function keepsItsType(call: Call, lists: readonly Node[]): boolean {
  const [stated] = typeArgumentsOf(call)?.params ?? [];
  if (!stated) return true;
  const types = typesOf(call);
  return !!types && itemTypes(types, lists).every((item) => item === types.at(stated));
}
