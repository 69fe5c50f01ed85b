/** The compiler's errors for octal literals and escapes, which CommonJS allows. */
export const SLOPPY_MODE_ERRORS: ReadonlySet<number> = new Set([1121, 1487, 1488, 1489]);
