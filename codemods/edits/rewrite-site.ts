import { ts } from 'ts-morph';
import { DEDUPE_METHODS } from '../../tooling/lodash.ts';
import type { Shape, Site } from '../sites/site.ts';
import type { Script } from '../source/parse-script.ts';
import { commentsIn, rangeOf } from '../source/syntax.ts';
import { hasLineBreak, matchAt, newLineAt, type Range } from '../source/text.ts';
import { argumentsInPlace, argumentsWrittenAnew, type Writer } from './arguments.ts';
import { droppedBy, replace, splice, type Edit, type Piece } from './edit.ts';
import type { Form } from './form.ts';
import type { ExportName, Names } from './names.ts';
import { onOwnLines } from './own-lines.ts';
import type { Style } from './style.ts';

export interface Rewrite {
  readonly site: Site;
  readonly edit: Edit;
  readonly imports: ReadonlySet<ExportName>;
}

const REPLACEMENTS = { list: 'uniqueBy', neighbours: 'uniqueAdjacent', lists: 'unionOf' } as const;

/** Writes one site in one of its forms. */
export function rewriteSite(
  site: Site,
  form: Form,
  { script, style, names }: { script: Script; style: Style; names: Names },
): Rewrite {
  const imports = new Set<ExportName>();
  const use = (name: ExportName): string => {
    imports.add(name);
    return names.referenceTo(name);
  };
  const writer = { site, form, script, style, use };
  const bare = replace(site.range, ...inShape(writer, names, ''));

  // Comments in text that goes away move to the start of the new arguments.
  const lineBreak = newLineAt(script.text, site.range.start);
  const comments = droppedBy(bare)
    .flatMap((range) => commentsIn(script.code, range))
    .map((comment) => comment + (comment.startsWith('//') ? lineBreak : ' '));
  const space = /[\w$]/.test(script.code.charAt(site.range.start - 1)) ? ' ' : '';
  const edit = replace(site.range, space, ...inShape(writer, names, comments.join('')));
  return { site, edit, imports };
}

function inShape(writer: Writer, names: Names, comments: string): Piece[] {
  const { site, use } = writer;
  const { shape } = site;
  const callee = [use(REPLACEMENTS[DEDUPE_METHODS[site.name].over]), ...typeArgumentOf(writer)];
  const call = (...incoming: Piece[]): Piece[] => [
    ...callee,
    `(${comments}`,
    ...argumentsWrittenAnew(writer, incoming),
    ')',
  ];
  const arrow = (): Piece[] => [`${parameterOf(writer, names)} => `, ...call(names.parameter)];

  switch (shape.kind) {
    case 'direct':
      return [
        ...callee,
        ...openingOf(shape.call),
        comments,
        ...argumentsInPlace(writer, shape.call),
      ];
    case 'rebuilt':
      return call();
    case 'callback':
      return [...keyOfShorthand(site.node), ...arrow()];
    case 'first-step':
      return splice(startWithComment(shape.start, writer), [
        replace(rangeOf(shape.list), ...call()),
      ]);
    case 'last-step':
      return [...callee, '(', ...argumentsAroundChain(writer, shape, comments), ')'];
    case 'middle-step':
      return ['thru(', ...arrow(), ')'];
  }
}

/** The start of a chain keeps the comment on its line, if the step that goes also ends a line. */
function startWithComment(start: ts.Node, { site, script: { code } }: Writer): Range {
  const endsLine = matchAt(/[ \t]*(?:\/\/|[\r\n])/, code, site.range.end) !== '';
  const comment = endsLine ? matchAt(/[ \t]*\/\/.*/, code, start.end) : '';
  return { start: start.getStart(), end: start.end + comment.length };
}

function argumentsAroundChain(
  writer: Writer,
  { chain, step }: Extract<Shape, { kind: 'last-step' }>,
  comments: string,
): Piece[] {
  const { site, script } = writer;
  const rest = splice(site.range, [replace(step)]);
  const inline = [comments, ...argumentsWrittenAnew(writer, rest)];
  if (!hasLineBreak(script.text.slice(chain.end, step.start))) return inline;
  const separator = `,${newLineAt(script.text, site.range.start)}`;
  // The step's own arguments stood one level deep already.
  const pieces = argumentsWrittenAnew(writer, rest, separator).map((piece) =>
    typeof piece === 'string' || rest.includes(piece) ? piece : { ...piece, indent: '' },
  );
  return onOwnLines([comments, ...pieces], site.range, writer) ?? inline;
}

/** The opening parenthesis with whatever leads up to it, such as a space or Flow's `<T>`. */
function openingOf(call: ts.CallExpression): Piece[] {
  if (call.typeArguments || call.questionDotToken) return ['('];
  return [{ start: call.expression.end, end: call.arguments.pos }];
}

function typeArgumentOf({ form: { typeArgument: type }, style }: Writer): Piece[] {
  if (!type) return [];
  return ['<', typeof type === 'string' ? withQuotes(type, style) : rangeOf(type), '>'];
}

/** The compiler prints a type with double quotes, whatever the file uses. */
function withQuotes(type: string, { quote }: Style): string {
  return /['\\]/.test(type) ? type : type.replaceAll('"', quote);
}

function keyOfShorthand(node: ts.Node): string[] {
  return ts.isShorthandPropertyAssignment(node.parent) ? [`${node.getText()}: `] : [];
}

function parameterOf({ form, style, script }: Writer, { parameter, itemType }: Names): string {
  const type = form.parameterType;
  if (type === undefined) return style.parenthesisesParameter ? `(${parameter})` : parameter;
  if (typeof type === 'string') return `(${parameter}: ${withQuotes(type, style)})`;
  // Everywhere but in a .ts file, `<T>` is kept for JSX.
  const comma = script.fileName.endsWith('.ts') ? '' : ',';
  return `<${itemType}${comma}>(${parameter}: ${type.of(itemType)})`;
}
