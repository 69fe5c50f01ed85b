/** The values that a dedupe compares: whether they are objects, and how strongly that speaks against identity. */
import type ts from 'typescript';
import { annotatedName } from '../ast/annotations.ts';
import { nameOf } from '../ast/expressions.ts';
import { areInOneFile, textOf } from '../ast/tree.ts';
import { usesObjectIds } from '../libraries/makers.ts';
import { isLibraryType } from '../types/declarations.ts';
import { isLinked, isOfOwnKind, kindOf, type Kind } from '../types/kinds.ts';
import { shortened, typeName } from '../types/type-name.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { isAwaitedCall } from './assignments.ts';
import { nounOfBuilt } from './built.ts';
import { areDeletedElsewhere, isArrayAnnotation, kindByUse, kindOfAnnotation } from './evidence.ts';
import { provenanceOf, type Provenance } from './provenance.ts';
import { routeTo, type Source } from './sources.ts';
import type { Step } from './steps.ts';
import type { Values } from './values.ts';

/**
 * From the strongest reason to the weakest:
 *
 * - `fresh`: they are newly built, so no two are identical
 * - `value`: they stand for a value, as Dates do
 * - `data`: they are fields and nothing else, and nothing suggests that one turns up twice
 * - `object`: any other objects, where identity may well be meant
 */
export type Reason = 'fresh' | 'value' | 'data' | 'object';

export interface Objects {
  readonly reason: Reason;
  /** What to call them in a message: "`User` objects". */
  readonly noun: string;
  readonly kinds: readonly Kind[];
  readonly provenance: Provenance;
}

/** The types that are meant to be compared by identity: by the compiler's, or else by name. */
export interface Exemptions {
  readonly hasType: (type: ts.Type) => boolean;
  readonly names: readonly string[];
}

const NO_EXEMPTIONS: Exemptions = { hasType: () => false, names: [] };

type Description = Pick<Objects, 'noun' | 'kinds'>;

export function objectsAmong(values: Values, exempt = NO_EXEMPTIONS): Objects | undefined {
  const types = typesOf(values.scope);
  // Nearly every dedupe is of strings or numbers, and needs no more thought.
  if (values.types.length > 0 && values.types.every((type) => types?.isPrimitive(type)))
    return undefined;

  const provenance = provenanceOf(values.sources());
  const description = asObjects(values, provenance, exempt);
  if (!description) return undefined;
  return { ...description, provenance, reason: reasonFor(values, description.kinds, provenance) };
}

/** Goes by the types, or else by how the values were built, or else by what the code says of them. Allowed types do not count. */
function asObjects(
  values: Values,
  provenance: Provenance,
  exempt: Exemptions,
): Description | undefined {
  const types = typesOf(values.scope);
  const { fresh } = provenance;
  const known = values.types.filter(
    (type) => !types?.isAny(type) || kindOf(types, type) !== 'other',
  );
  // Beside objects that are seen to be built, an `any` is no sign of primitives.
  if (types && known.length > 0)
    return byTypes(types, fresh.length > 0 ? known : values.types, fresh, exempt);
  return fresh.length > 0 ? byCreation(fresh, exempt) : withoutTypes(values, provenance, exempt);
}

function reasonFor(values: Values, kinds: readonly Kind[], provenance: Provenance): Reason {
  const { all, fresh, shared } = provenance;
  const allAre = (...allowed: Kind[]) => kinds.every((kind) => allowed.includes(kind));
  // Among primitives, a few new literals do not show that the dedupe was written for them.
  const areTelling =
    fresh.length === all.length ||
    !kinds.includes('other') ||
    fresh.some(({ built }) => built?.kind === 'value');
  if (fresh.length > 0 && areTelling) return 'fresh';
  if (all.length > 0 && shared.length === all.length) return 'object';
  if (kinds.includes('value') && allAre('value', 'data', 'other')) return 'value';
  return allAre('data') && !mayBeOneGraph(values, provenance) ? 'data' : 'object';
}

/**
 * Whether data looks like the nodes of a graph in memory, where there is one object for each thing:
 * it is looked up, reached by a link of its own type, or deleted by identity. What was just fetched never does.
 */
function mayBeOneGraph(values: Values, { all, shared }: Provenance): boolean {
  const types = typesOf(values.scope);
  const isLink = ({ node }: Step) =>
    !!types &&
    areInOneFile(node, values.scope) &&
    node.type === 'MemberExpression' &&
    values.types.some((item) => isOfOwnKind(types, item, types.at(node.object)));
  const others = all.filter((source) => !shared.includes(source) && !routeTo(source).some(isLink));
  if (others.some(({ kind, path }) => kind === 'loaded' || isAwaitedCall(path))) return false;
  if (others.length < all.length || areDeletedElsewhere(values)) return true;
  // One list of the nodes of a tree. Two lists that are joined may each have their own copies.
  const members = values.types.flatMap((type) => types?.members(type) ?? []);
  return !!types && all.length < 2 && members.some((member) => isLinked(types, member));
}

/** Members that `items.filter(Boolean)` is there to remove, and which say nothing of the rest. */
const FALSY_LITERALS = ['false', '""', '0'];

function byTypes(
  types: TypeReader,
  valueTypes: readonly ts.Type[],
  fresh: readonly Source[],
  exempt: Exemptions,
): Description | undefined {
  const named = valueTypes.filter(
    (type) => !exempt.hasType(type) && !exempt.hasType(type.getNonNullableType()),
  );
  const members = named
    .flatMap((type) => types.members(type))
    .filter((member) => !exempt.hasType(member))
    .filter(
      (member) =>
        types.isObject(member) || !FALSY_LITERALS.includes(types.checker.typeToString(member)),
    );
  // Among strings, a RegExp is a pattern from some settings, and a repeat of it does no harm.
  const isPattern = (member: ts.Type) =>
    members.length > 1 && fresh.length === 0 && isLibraryType(types, member, 'RegExp');
  const kinds = members.map((member) => (isPattern(member) ? 'behaviour' : kindOf(types, member)));
  if (kinds.every((kind) => kind === 'identity' || kind === 'other')) {
    // A type such as `unknown` or `{}` says nothing, but what is seen to be built does.
    const built = fresh.filter(
      ({ built }) => built?.className === undefined || built.kind === 'value',
    );
    return kinds.includes('other') ? byCreation(built, exempt) : undefined;
  }
  const areArrays = members.every((member) => types.isArray(member));
  return { kinds, noun: `\`${typeName(types, named)}\` ${areArrays ? 'arrays' : 'objects'}` };
}

function byCreation(fresh: readonly Source[], { names }: Exemptions): Description | undefined {
  const suspects = fresh
    .flatMap(({ built }) => built ?? [])
    .filter(({ kind, className = '' }) => kind !== 'identity' && !names.includes(className));
  const [first] = suspects;
  return first && { noun: nounOfBuilt(first), kinds: suspects.map(({ kind }) => kind) };
}

function withoutTypes(
  values: Values,
  { all, loaded }: Provenance,
  { names }: Exemptions,
): Description | undefined {
  const { annotation } = values;
  if (names.includes(annotatedName(annotation) ?? '')) return undefined;
  const kind = annotation && kindOfAnnotation(annotation);
  if (annotation && kind) {
    const noun = isArrayAnnotation(annotation) ? 'arrays' : 'objects';
    return { kinds: [kind], noun: `\`${shortened(textOf(annotation))}\` ${noun}` };
  }
  if (all.length > 0 && all.every(isObjectId))
    return { kinds: ['value'], noun: '`ObjectId` objects' };
  // A named type that is out of sight may have methods, or be one that the options allow.
  if (/^TS(?:TypeReference|ImportType)$/.test(annotation?.type ?? '') && loaded.length === 0)
    return undefined;
  const used = kindByUse(values);
  // Only what was loaded is known to have no methods.
  return (
    used && {
      kinds: [used === 'data' && loaded.length === 0 ? 'behaviour' : used],
      noun: 'objects',
    }
  );
}

/** The `_id` of a Mongoose document. One that came through JSON is a string. */
function isObjectId({ kind, node, path }: Source): boolean {
  return (
    path.at(-1) === '_id' && (kind === 'unknown' || nameOf(node) === 'lean') && usesObjectIds(node)
  );
}
