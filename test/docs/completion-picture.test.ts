/** Keeps the README's picture true. After a change in the types, `npm run docs:picture` redraws it. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drawCompletion } from '../../scripts/completion-picture.ts';
import { openEditor } from '../types/harness/editor.ts';
import { ROOT } from '../user-project.ts';

const PRELUDE = `
  import { uniqueBy } from 'typed-unique';
  declare const posts: { title: string; author: { id: number; email: string; name: string } }[];`;

const before = "uniqueBy(posts, 'author.";
const after = "');";
const underlined = "'author.emial'";
const line = `uniqueBy(posts, ${underlined});`;

test('the picture shows what the language server answers', async () => {
  const editor = await openEditor('7', PRELUDE);
  const offers = await editor.completions(`${before}‸${after}`);
  const errors = await editor.errors(line);
  await editor.close();

  expect(offers).toContain('author.email');
  expect(errors).toHaveLength(1);
  const picture = drawCompletion({
    typing: { before, after, offers },
    typo: { line, underlined, error: errors[0] },
  });
  await expect(picture).toMatchFileSnapshot(join(ROOT, 'docs/completion.svg'));
});
