import { isAbsolute, relative, sep } from 'node:path';

export function withForwardSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function displayPath(cwd: string, path: string): string {
  return withForwardSlashes(relative(cwd, path)) || '.';
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
