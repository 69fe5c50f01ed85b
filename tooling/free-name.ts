/** The local name under which to import one of our exports without clashing with a file's own. */
export function freeName(exportName: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(exportName)) return exportName;
  const alias = `typed${exportName.charAt(0).toUpperCase()}${exportName.slice(1)}`;
  let name = alias;
  for (let suffix = 2; isTaken(name); suffix++) name = `${alias}${suffix}`;
  return name;
}
