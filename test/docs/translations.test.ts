/** Runs both sides of each row in the recipes' tables of another library's calls and ours. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esToolkit from 'es-toolkit';
import lodash from 'lodash';
import * as remeda from 'remeda';
import * as typedUnique from 'typed-unique';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../user-project.ts';

const sections = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').split(/^## /m);

function rowsUnder(heading) {
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  return [...section.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|$/gm)].map(([, ...calls]) => calls);
}

const row = (id) => ({ id, a: { b: id % 2 } });
const shared = row(1);
const inputs = { xs: [shared, shared, row(1), row(2)], ys: [row(3), row(1)], key: ({ id }) => id };

function evaluate(call, library) {
  return new Function('scope', `with (scope) return ${call}`)({ ...library, ...inputs });
}

describe.each([
  ['lodash', lodash, rowsUnder('From lodash')],
  // es-toolkit takes no paths, and has no functions for sorted lists.
  ['es-toolkit', esToolkit, rowsUnder('From lodash').filter(([call]) => !/'|sorted/.test(call))],
  ['remeda', remeda, rowsUnder('From remeda')],
])('%s', (_name, library, rows) => {
  test.each(rows)('%s gives what %s gives', (theirs, ours) => {
    expect(evaluate(ours, typedUnique)).toEqual(evaluate(theirs, library));
  });
});
