export type Quote = '"' | "'";

/** Writes any text as a JavaScript string literal, so that a user's key can never become code. */
export function stringLiteral(text: string, quote: Quote): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    // Left as it is, this would end the script element of a Vue, Svelte or Astro file.
    .replace(/<\/(?=script)/gi, '<\\/');
  const body = quote === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'");
  return quote + body + quote;
}
