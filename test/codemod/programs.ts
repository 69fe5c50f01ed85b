/**
 * Small modules that cross the ways to load lodash, call it, hand it its arguments and lay a file
 * out. Each exports a function `run` of its inputs, so that the codemod cannot see their values.
 */
import fc from 'fast-check';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';

/** Each gives the statement that binds a function of a module, and the way to refer to it. */
const LOADERS = {
  named: (name, from) => [`import { ${name} } from '${from}';`, name],
  aliased: (name, from) => [`import { ${name} as ${name}Of } from '${from}';`, `${name}Of`],
  default: (name, from) => [`import _ from '${from}';`, `_.${name}`],
  namespace: (name, from) => [`import * as lo from '${from}';`, `lo.${name}`],
  perMethod: (name, from) => [`import ${name} from '${from}/${name}.js';`, name],
  destructured: (name, from) => [`import _ from '${from}';\nconst { ${name} } = _;`, name],
  requireWhole: (name, from) => [`const _ = require('${from}');`, `_.${name}`],
  requireParts: (name, from) => [`const { ${name} } = require('${from}');`, name],
  requireMember: (name, from) => [`const ${name} = require('${from}').${name};`, name],
  requireInline: (name, from) => ['', `require('${from}/${name}')`],
};

/** `path` is typed as a string. `anything` is of unknown kind. */
const KEYS = ["'id'", "'owner.name'", "'tags[0]'", 'path', '(row) => row.id % 2', 'anything'];
const COMPARATORS = ['isEqual', '(a, b) => a.id === b.id', '(a, b) => a.id > b.id', 'anything'];

/** Each dresses up a list. `note` has a side effect: it records its label and gives its value. */
const LISTS = {
  plain: (list) => list,
  withFallback: (list) => `${list} || []`,
  guarded: (list) => `isOn && ${list}`,
  guardedOutOfSight: (list) => `guard(${list})`,
  conditional: (list) => `isOn ? ${list} : undefined`,
  withSideEffect: (list) => `note('${list}', ${list})`,
};

const commas = (...parts) => parts.flat().join(', ');

const CHAINS = [
  ['onlyStep', '', ''],
  ['firstStep', '', '.slice(1)'],
  ['lastStep', '.slice(1)', ''],
  ['middleStep', '.slice(1)', '.take(3)'],
  ['stepsOnLines', '\n    .slice(1) // skip\n    ', '\n    '],
  ['commentedStep', '\n    .slice(1)\n    // why\n    ', '\n    '],
  ['stepsWithSideEffects', ".filter((item) => note('step', item))", ".take(note('count', 3))"],
];

/** Each writes an expression from a function, its lists, and its key or comparator, if any. */
const CALLS = {
  direct: ({ load, lists, by }) => `${load()}(${commas(lists, by)})`,
  commented: ({ load, lists, by }) =>
    `${load()}(\n    // first\n    ${[...lists, ...by].join(', /* next */\n    ')},\n  )`,
  nested: ({ load, lists: [first, ...rest], by }) =>
    `${load()}(${commas(`${load()}(${commas(first, rest, by)})`, rest, by)})`,
  spread: ({ load, lists, by }) => `${load()}(${commas(`...[${commas(lists)}]`, by)})`,
  fp: ({ load, lists, by }) => `${load('lodash/fp')}(${commas(by, lists)})`,
  curried: ({ load, lists, by }) => `${load('lodash/fp')}(${[...by, ...lists].join(')(')})`,
  callback: ({ load, lists: [first, ...rest], by }) =>
    by.length + rest.length === 0
      ? `[${first}, ${first}].map(${load()})`
      : `[${first}].map((part) => ${load()}(${commas('part', rest, by)}))`,
  // A function is made in each turn of a loop, from one `var`, and called after the loop.
  varInLoop: ({ load, lists, by }) => {
    const [first, ...rest] = [...by, ...lists];
    const last = rest.pop() ?? first;
    const given = by.length + lists.length > 1 ? `(${commas('each', rest)})` : '';
    const loop = `for (var each of [${first}, spare]) made.push(${load('lodash/fp')}${given});`;
    return `((made = Array(0)) => {\n    ${loop}\n    return made[0](${last});\n  })()`;
  },
  ...Object.fromEntries(
    CHAINS.map(([form, earlier, later]) => [
      form,
      ({ load, name, lists: [first, ...rest], by }) =>
        `${load('lodash', 'chain')}(${first})${earlier}.${name}(${commas(rest, by)})${later}.value()`,
    ]),
  ),
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));
const listForm = fc.oneof(fc.constant('plain'), oneOf(LISTS));

export const program = fc
  .record({
    name: fc.oneof(oneOf(DEDUPE_METHODS), oneOf(DEDUPE_METHODS), fc.constantFrom('uniq', 'union')),
    loader: oneOf(LOADERS),
    call: oneOf(CALLS),
    listForms: fc.tuple(listForm, listForm),
    key: fc.constantFrom(...KEYS),
    comparator: fc.constantFrom(...COMPARATORS),
    criterionHasSideEffect: fc.constantFrom(false, false, false, true),
    language: fc.constantFrom('javascript', 'typed', 'loosely typed', 'typed as any'),
    header: fc.constantFrom('', '#!/usr/bin/env node\n', '/* Licence */\n\n', "'use client';\n"),
    quote: fc.constantFrom("'", '"'),
    semicolon: fc.constantFrom(';', ''),
    indent: fc.constantFrom('  ', '\t'),
    lineEnding: fc.constantFrom('\n', '\r\n'),
  })
  .map((choices) => ({ ...choices, source: inStyle(write(choices), choices) }));

const INPUT_TYPES = {
  javascript: '',
  typed: ': Input',
  'loosely typed': ': Input',
  'typed as any': ': any',
};

/** The types that the programs take their inputs by. */
export const GLOBALS = `declare const require: any;
interface Row { id: number; owner: { name: string } | null; tags: string[] }
interface Input {
  left: Row[]; right: Row[]; path: string; isOn: boolean; anything: any; spare: any;
  note<T>(label: string, value: T): T;
}`;

function write(choices) {
  const { name, loader, call, listForms, key, comparator, language, header } = choices;
  const statements = new Set();
  const load = (from = 'lodash', method = name) => {
    // By itself, `lodash/chain` has none of the steps.
    const isPartial = method === 'chain' && ['perMethod', 'requireInline'].includes(loader);
    const [statement, reference] = LOADERS[isPartial ? 'named' : loader](method, from);
    statements.add(statement);
    return reference;
  };
  const { over, by } = DEDUPE_METHODS[name];
  const criteria = { item: [], iteratee: [key], comparator: [comparator] }[by];
  if (criteria[0] === 'isEqual') statements.add("import isEqual from 'lodash/isEqual';");
  const lists = ['left', 'right']
    .slice(0, over === 'lists' ? 2 : 1)
    .map((list, index) => LISTS[listForms[index]](list));
  const noted = criteria.map((each) =>
    choices.criterionHasSideEffect ? `note('by', ${each})` : each,
  );
  const expression = CALLS[call]({ load, name, lists, by: noted });

  return `${header}${[...statements].join('\n')}

export function run({ left, right, path, isOn, anything, spare, note }${INPUT_TYPES[language]}) {
  const guard = (list = left) => isOn && list;
  return ${expression};
}
`;
}

function inStyle(source, { quote, semicolon, indent, lineEnding }) {
  return source
    .replaceAll("'", quote)
    .replaceAll(';\n', `${semicolon}\n`)
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replaceAll('\n', lineEnding);
}
