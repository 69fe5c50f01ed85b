/** What a checked path costs the compiler. It reads the build. */
import { CALLS, KEY_TYPES, SUBJECTS, VARIABLE_CALLS, type Subject } from './calls.ts';
import { firstCost, laterCost, variableCost } from './instantiations.ts';
import { compareWithPeers } from './peers.ts';

function printCosts(calls: string[], costOf: (call: string, subject: Subject) => unknown): void {
  const rowOf = (call: string): object =>
    Object.fromEntries(
      Object.entries(SUBJECTS).map(([name, subject]) => [name, costOf(call, subject)]),
    );
  console.table(Object.fromEntries(calls.map((call) => [call, rowOf(call)])));
}

console.log('Instantiations a call, and in brackets as the first call of a project');
printCosts(CALLS, (call, subject) => `${laterCost(call, subject)} (${firstCost(call, subject)})`);

for (const keyType of KEY_TYPES) {
  console.log(`As the first call of a project, with a key of the type ${keyType}`);
  printCosts(VARIABLE_CALLS, (call, subject) => variableCost(call, keyType, subject));
}

console.log('Beside path types that list every path');
console.table(compareWithPeers());
