import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { OWN_PACKAGE } from './own-package.ts';

/** The installed copy of this package, whether or not the user's project has one too. */
export function ownPackage(): { version: string; declarations: string } {
  const path = createRequire(import.meta.url).resolve(`${OWN_PACKAGE}/package.json`);
  // Our own manifest, so its shape is known.
  const manifest = JSON.parse(readFileSync(path, 'utf8')) as { version: string; types: string };
  return { version: manifest.version, declarations: join(dirname(path), manifest.types) };
}
