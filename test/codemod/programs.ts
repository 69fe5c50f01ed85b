/** Small programs that cross the ways to load lodash, call it, give it a key and lay a file out. */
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

const KEYS = ["'id'", "'owner.name'", "'tags[0]'", "'tags.length'", 'key', '(row) => row.id % 2'];
const COMPARATORS = ['isEqual', '(a, b) => a.id === b.id', '(a, b) => a.id > b.id'];

const list = (...parts) => parts.flat().join(', ');

/** Each writes an expression from a function, its lists, and its key or comparator, if any. */
const CALLS = {
  direct: ({ load, lists, by }) => `${load()}(${list(lists, by)})`,
  commented: ({ load, lists, by }) =>
    `${load()}(\n  // first\n  ${[...lists, ...by].join(', /* next */\n  ')},\n)`,
  nested: ({ load, lists: [first, ...rest], by }) =>
    `${load()}(${list(`${load()}(${list(first, rest, by)})`, rest, by)})`,
  fp: ({ load, lists, by }) => `${load('lodash/fp')}(${list(by, lists)})`,
  curried: ({ load, lists, by }) => `${load('lodash/fp')}(${[...by, ...lists].join(')(')})`,
  callback: ({ load, lists: [first, ...rest], by }) =>
    by.length + rest.length === 0
      ? `[${first}, ${first}].map(${load()})`
      : `[${first}].map((part) => ${load()}(${list('part', rest, by)}))`,
  ...Object.fromEntries(
    [
      ['onlyStep', '', ''],
      ['firstStep', '', '.slice(1)'],
      ['lastStep', '.slice(1)', ''],
      ['middleStep', '.slice(1)', '.take(3)'],
      ['stepsOnLines', '\n  .slice(1) // skip\n  ', '\n  '],
    ].map(([form, earlier, later]) => [
      form,
      ({ load, name, lists: [first, ...rest], by }) =>
        `${load('lodash', 'chain')}(${first})${earlier}.${name}(${list(rest, by)})${later}.value()`,
    ]),
  ),
};

const rows = fc.array(
  fc.record({
    id: fc.nat(3),
    owner: fc.option(fc.record({ name: fc.constantFrom('a', 'b') })),
    tags: fc.array(fc.constantFrom('x', 'y'), { maxLength: 1 }),
  }),
  { minLength: 3, maxLength: 6 },
);

export const program = fc
  .record({
    name: fc.constantFrom(...Object.keys(DEDUPE_METHODS)),
    loader: fc.constantFrom(...Object.keys(LOADERS)),
    call: fc.constantFrom(...Object.keys(CALLS)),
    key: fc.constantFrom(...KEYS),
    comparator: fc.constantFrom(...COMPARATORS),
    data: fc.tuple(rows, rows),
    extension: fc.constantFrom('js', 'ts'),
    header: fc.constantFrom('', '#!/usr/bin/env node\n', '/* Licence */\n\n', "'use client';\n"),
    quote: fc.constantFrom("'", '"'),
    semicolon: fc.constantFrom(';', ''),
    indent: fc.constantFrom('  ', '\t'),
    lineEnding: fc.constantFrom('\n', '\r\n'),
  })
  .map((choices) => ({ ...choices, source: inStyle(write(choices), choices) }));

function write({ name, loader, call, key, comparator, data, extension, header }) {
  const statements = new Set();
  const load = (from = 'lodash', method = name) => {
    // By itself, `lodash/chain` has none of the steps.
    const isPartial = method === 'chain' && ['perMethod', 'requireInline'].includes(loader);
    const [statement, reference] = LOADERS[isPartial ? 'named' : loader](method, from);
    statements.add(statement);
    return reference;
  };
  const { over, by } = DEDUPE_METHODS[name];
  const criterion = { item: [], iteratee: [key], comparator: [comparator] }[by];
  if (criterion[0] === 'isEqual') statements.add("import isEqual from 'lodash/isEqual';");
  const lists = ['left', 'right']
    .slice(0, over === 'lists' ? 2 : 1)
    .map((side) => (by === 'item' ? `${side}Ids` : side));
  const expression = CALLS[call]({ load, name, lists, by: criterion });

  const row = '{ id: number; owner: { name: string } | null; tags: string[] }';
  const [listType, keyType] = extension === 'ts' ? [`: ${row}[]`, ': string'] : ['', ''];
  const [left, right] = data.map((items) => JSON.stringify(items).replaceAll('"', "'"));
  return `${header}${[...statements].join('\n')}

const left${listType} = ${left};
const right${listType} = ${right};
const [leftIds, rightIds] = [left.map((row) => row.id), right.map((row) => row.id)];
const key${keyType} = 'owner.name';
console.log(${expression});
${extension === 'ts' ? 'export {};\n' : ''}`;
}

function inStyle(source, { quote, semicolon, indent, lineEnding }) {
  return source
    .replaceAll("'", quote)
    .replaceAll(';\n', `${semicolon}\n`)
    .replaceAll('\n  ', `\n${indent}`)
    .replaceAll('\n', lineEnding);
}
