/**
 * A short notation for RuleTester cases. «Guillemets» mark the reported range, and each suggestion
 * is `[messageId, output]`.
 */

/** A case with one report. `message` is its id, or its id and data. */
export function reports(marked, message, suggestions = [], rest = {}) {
  const [messageId, data] = [message].flat();
  const [before, range] = marked.split(/[«»]/);
  const start = endOf(before);
  const end = endOf(before + range);
  return {
    code: marked.replace(/[«»]/g, ''),
    errors: [
      {
        messageId,
        ...(data && { data }),
        ...start,
        endLine: end.line,
        endColumn: end.column,
        suggestions: suggestions.map(([id, output]) => ({ messageId: id, output })),
      },
    ],
    ...rest,
  };
}

function endOf(text) {
  const lines = text.split('\n');
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

/** `code` below a new import of `names`. */
export function importing(names, code) {
  return `import { ${names} } from 'typed-unique';\n\n${code}`;
}

/** `code` directly below an import of `names`. */
export function from(specifier, names, code) {
  return `import ${names} from '${specifier}';\n${code}`;
}

export const own = (names, code) => from('typed-unique', `{ ${names} }`, code);
export const lodash = (names, code) => from('lodash', `{ ${names} }`, code);
