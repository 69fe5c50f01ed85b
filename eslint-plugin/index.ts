import type { ESLint, Linter, Rule } from 'eslint';
import manifest from '../package.json' with { type: 'json' };
import { OWN_PACKAGE } from '../tooling/own-package.ts';
import { noBrokenDuplicateCheck } from './rules/no-broken-duplicate-check/index.ts';
import { noDiscardedDedupe } from './rules/no-discarded-dedupe.ts';
import { noFreshLookup } from './rules/no-fresh-lookup.ts';
import { noLossyKey } from './rules/no-lossy-key/index.ts';
import { noMisusedUniq } from './rules/no-misused-uniq.ts';
import { noObjectKey } from './rules/no-object-key.ts';
import { noObjectSetDedupe } from './rules/no-object-set-dedupe/index.ts';
import { noSetAsArray } from './rules/no-set-as-array.ts';
import { preferUniqueBy } from './rules/prefer-unique-by/index.ts';

type RuleName =
  | 'no-broken-duplicate-check'
  | 'no-discarded-dedupe'
  | 'no-fresh-lookup'
  | 'no-lossy-key'
  | 'no-misused-uniq'
  | 'no-object-key'
  | 'no-object-set-dedupe'
  | 'no-set-as-array'
  | 'prefer-unique-by';

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    /**
     * Reports dedupe that gives a wrong result.
     */
    recommended: Linter.Config;
    /**
     * Also reports slow dedupe, keys that fail on some data, and identity dedupe of any objects.
     */
    strict: Linter.Config;
  };
}

const rules: Record<RuleName, unknown> = {
  'no-broken-duplicate-check': noBrokenDuplicateCheck,
  'no-discarded-dedupe': noDiscardedDedupe,
  'no-fresh-lookup': noFreshLookup,
  'no-lossy-key': noLossyKey,
  'no-misused-uniq': noMisusedUniq,
  'no-object-key': noObjectKey,
  'no-object-set-dedupe': noObjectSetDedupe,
  'no-set-as-array': noSetAsArray,
  'prefer-unique-by': preferUniqueBy,
};

const recommendedRules: Linter.RulesRecord = Object.fromEntries(
  Object.keys(rules)
    .filter((name) => name !== 'prefer-unique-by')
    .map((name) => [`${OWN_PACKAGE}/${name}`, 'error']),
);

const strictRules: Linter.RulesRecord = {
  ...recommendedRules,
  'typed-unique/no-lossy-key': ['error', { text: true }],
  'typed-unique/no-object-set-dedupe': ['error', { check: 'all' }],
  'typed-unique/prefer-unique-by': 'error',
};

// ESLint refuses two objects under one name, so the presets must register the exported one.
const plugins: Record<string, ESLint.Plugin> = {};

/**
 * ESLint rules that find faulty dedupe, with the flat configs `configs.recommended` and
 * `configs.strict`. They use types where the parser supplies them, and work without.
 */
const plugin: Plugin = {
  meta: { name: OWN_PACKAGE, version: manifest.version, namespace: OWN_PACKAGE },
  // typescript-eslint describes the same rule objects with its own types, which users may lack.
  rules: rules as Plugin['rules'],
  configs: {
    recommended: { name: 'typed-unique/recommended', plugins, rules: recommendedRules },
    strict: { name: 'typed-unique/strict', plugins, rules: strictRules },
  },
};

plugins[OWN_PACKAGE] = plugin;

export default plugin;
