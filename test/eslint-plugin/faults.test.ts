import { describe, expect, it } from 'vitest';
import plugin from '../../eslint-plugin/index.ts';
import { faults, suspects } from './cases/faults.ts';
import { sound, soundInStrict } from './cases/sound.ts';
import { lint } from './lint.ts';
import { typedParser } from './project.ts';

const SETUPS = [
  ['with types', { parser: typedParser }, ({ always, typed }) => [...always, ...typed]],
  ['without types', { filename: 'case.js' }, ({ always }) => always],
];

describe.each(SETUPS)('%s', (_, options, programsOf) => {
  const reporters = (code, preset) =>
    lint(code, { ...options, rules: plugin.configs[preset].rules }).map(
      ({ ruleId }) => ruleId.split('/')[1],
    );
  const byRule = (table) =>
    Object.entries(table).flatMap(([rule, programs]) =>
      programsOf(programs).map((code) => [rule, code]),
    );

  it.each(byRule(faults))('%s alone reports %s', (rule, code) => {
    expect(reporters(code, 'recommended')).toEqual([rule]);
  });

  it.each(byRule(suspects))('%s reports, in strict only, %s', (rule, code) => {
    expect([reporters(code, 'recommended'), reporters(code, 'strict')]).toEqual([[], [rule]]);
  });

  it.each(programsOf(sound))('recommended leaves %s', (code) => {
    expect(reporters(code, 'recommended')).toEqual([]);
  });

  it.each(programsOf(soundInStrict))('strict leaves %s', (code) => {
    expect(reporters(code, 'strict')).toEqual([]);
  });
});
