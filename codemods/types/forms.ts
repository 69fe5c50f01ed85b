import { ts } from 'ts-morph';
import type { Form } from '../edits/form.ts';
import type { Site } from '../sites/site.ts';
import { rangeOf } from '../source/syntax.ts';
import { incomingType, itemTypesAt } from './judge-lists.ts';
import type { Judgement } from './judge-site.ts';
import type { Types } from './workspace.ts';

/** Short ASCII that names no file, and so reads as a person's annotation in any encoding. */
const WRITABLE_TYPE = /^(?!.*(?:import\(|\.{3}|<\/))[ -~]{1,60}$/;

const READONLY_LIST = { of: (item: string) => `readonly ${item}[]` };
/** All that lodash's own signature accepts. */
const ANY_LIST = { of: (item: string) => `ArrayLike<${item}> | null | undefined` };

/** Every way to write a site, from the plainest to the most annotated. */
export function formsOf(
  site: Site,
  { lists, criteria }: Judgement,
  types: Types,
  isTypeScript: boolean,
): Form[] {
  const { checker } = types;
  const [only, ...others] = lists;
  const spread = only?.isSpread && others.length === 0 ? only.node : undefined;
  const spreadsArray = spread !== undefined && checker.isArrayType(types.at(rangeOf(spread)));
  const base = { lists, spreadsArray };
  if (!isTypeScript) return criteria.map((by) => ({ ...base, by }));

  const written = (type: ts.Type | undefined): string[] => {
    const text = type && checker.typeToString(type, types.nodeAt(rangeOf(site.node)));
    return text && WRITABLE_TYPE.test(text) ? [text] : [];
  };
  const variants = (extras: readonly Partial<Form>[]): Form[] =>
    criteria.flatMap((by) => extras.map((extra) => ({ ...base, by, ...extra })));
  const [own] = site.typeArguments?.length === 1 ? site.typeArguments : [];
  const plain = variants(own ? [{ typeArgument: own }, {}] : [{}]);

  if (site.shape.kind === 'callback') {
    const incoming = incomingType(site, types);
    const annotations = [
      ...(own ? [ANY_LIST.of(own.getText())] : []),
      ...written(incoming).filter((text) => !/\b(?:any|unknown)\b/.test(text)),
      // A function that is stored, not passed, may have callers in files that are not checked.
      ...(incoming ? [READONLY_LIST] : []),
      ANY_LIST,
    ];
    return [...plain, ...variants(annotations.map((parameterType) => ({ parameterType })))];
  }
  const result = types.at(rangeOf(site.node));
  const isUntyped = [result, ...itemTypesAt(lists, site, types)].some(
    ({ flags }) => flags & ts.TypeFlags.Any,
  );
  if (
    site.shape.kind === 'middle-step' &&
    types.at(rangeOf(site.shape.chain)).flags & ts.TypeFlags.Any
  ) {
    // An untyped chain gives the callback of `thru` no parameter type.
    return [...plain, ...variants([{ parameterType: 'any' }])];
  }
  const items = new Set([...written(result.getNumberIndexType()), ...(isUntyped ? ['any'] : [])]);
  return [...plain, ...variants([...items].map((typeArgument) => ({ typeArgument })))];
}
