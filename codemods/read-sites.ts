import { dirname } from 'node:path';
import { editionOf, type LodashModule } from '../tooling/lodash/modules.ts';
import { extractScripts } from '../tooling/scripts/extract-scripts.ts';
import { findSites, type ScriptSites } from './sites/find-sites.ts';
import { parseScript } from './syntax/parse-script.ts';
import { ES_TOOLKIT } from './text/mentions.ts';

/** A file's text, from the disk or from the user's own project. */
export interface SourceText {
  readonly realPath: string;
  readonly text: string;
  /** Whether only a link led here, to a place that the user did not ask to have changed. */
  readonly isForeign: boolean;
}

/** Parses each script of a file, and finds what it does with lodash. No types are needed yet. */
export async function readSites(source: SourceText): Promise<ScriptSites[]> {
  const scripts = await Promise.all(extractScripts(source.realPath, source.text).map(parseScript));
  return scripts.map((script) => findSites(script, (module) => blockerOf(module, source)));
}

function blockerOf(module: LodashModule, { realPath, isForeign }: SourceText): string | undefined {
  if (isForeign) return 'the file is a link to one outside the paths given; name that one';
  if (module.packageName === ES_TOOLKIT) {
    return `it comes from ${ES_TOOLKIT}, which may differ from lodash; migrate it by hand, or keep it`;
  }
  if (module.via === 'url') {
    return 'lodash comes from a URL, so a package name may not resolve here; import it by name first';
  }
  switch (editionOf(module, dirname(realPath))) {
    case 'lodash-3':
      return `${module.packageName} behaves differently before version 4; upgrade it first`;
    case 'fork':
      return `${module.packageName} is a fork, which may behave differently; import lodash itself first`;
    case 'lodash-4':
      return undefined;
  }
}
