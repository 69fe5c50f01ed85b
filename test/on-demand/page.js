/* global document, ReadableStream, URL */
import { deepEqual, lazyUniqueBy, uniqueBy, UniqueSet } from 'typed-unique';
import 'typed-unique/polyfill';

function evalIsForbidden() {
  try {
    return !new Function('return true')();
  } catch {
    return true;
  }
}

const rows = Array.from({ length: 5000 }, (_, index) => ({
  owner: { id: index % 1000 },
  kind: `kind ${index % 2}`,
  seen: new Date(index % 1000),
}));
const countByValue = (values) => uniqueBy(values, { equals: deepEqual }).length;
const twice = (make) => [make(), make()];

const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
const stream = new ReadableStream({
  start(controller) {
    for (const chunk of 'abca') controller.enqueue(chunk);
    controller.close();
  },
});
const streamed = [];
for await (const chunk of lazyUniqueBy(stream)) streamed.push(chunk);

document.querySelector('output').textContent = JSON.stringify({
  evalIsForbidden: evalIsForbidden(),
  byPath: uniqueBy(rows, 'owner.id').length,
  byTwoKeys: uniqueBy(rows, ['kind', 'owner.id']).length,
  byValue: countByValue(rows),
  inSet: new UniqueSet(rows, 'kind').size,
  byMethod: rows.uniqueBy('kind').length,
  urls: countByValue(twice(() => new URL('about:blank'))),
  elements: countByValue(twice(() => document.createElement('p'))),
  acrossFrames: countByValue([{ a: [1] }, frame.JSON.parse('{ "a": [1] }')]),
  streamed,
});
