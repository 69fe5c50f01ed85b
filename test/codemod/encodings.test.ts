import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { userProject } from '../user-project.ts';
import { tsconfig } from './project.ts';

const BEFORE = `// Café
import {
  map,
  uniq,
  unionBy,
} from 'lodash';

export const names = uniq(map(['é', 'é'], String));
export const all = unionBy(
  names, // naïve
  names,
  'length',
);
`;
const AFTER = `// Café
import {
  map,
} from 'lodash';
import { unionOf, uniqueBy } from 'typed-unique';

export const names = uniqueBy(map(['é', 'é'], String));
export const all = unionOf(
  [
    names, // naïve
    names,
  ],
  'length',
);
`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED_AS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8-bom': (text) => Buffer.from(`\uFEFF${text}`),
  'utf-16le-bom': (text) => utf16(`\uFEFF${text}`),
  'utf-16be-bom': (text) => utf16(`\uFEFF${text}`).swap16(),
  'utf-16le': utf16,
  'utf-16be': (text) => utf16(text).swap16(),
  'latin-1': (text) => Buffer.from(text, 'latin1'),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  mixed: (text) => Buffer.from(text.replace(/(Café|String\)\);)\n/g, '$1\r\n')),
  'no-final-newline': (text) => Buffer.from(text.trimEnd()),
};

const files = Object.keys(SAVED_AS).flatMap((name) =>
  ['js', 'ts'].map((extension) => [`${name}.${extension}`, SAVED_AS[name]]),
);
const { cwd, pathOf } = userProject({
  'tsconfig.json': tsconfig(),
  ...Object.fromEntries(files.map(([file, save]) => [file, save(BEFORE)])),
});

let result;
beforeAll(async () => {
  result = await migrate('.', { cwd });
});

test.each(files)('%s gets the same edits and keeps every other byte', (file, save) => {
  expect(readFileSync(pathOf(file)).toString('latin1')).toBe(save(AFTER).toString('latin1'));
  expect(result.sites.filter((site) => site.file === file)).toEqual([
    { file, line: 8, column: 22, name: 'uniq', status: 'migrated' },
    { file, line: 9, column: 20, name: 'unionBy', status: 'migrated' },
  ]);
});
