/** What a checked path costs the compiler. It reads the build, and fails if a limit is passed. */
import { CALLS, LIMIT, SUBJECTS, UNION_CALLS, USUAL_CALL, USUAL_LIMIT } from './calls.ts';
import { firstCost, laterCost } from './instantiations.ts';
import { compareWithPeers } from './peers.ts';

function demand(isMet: boolean, complaint: string): void {
  if (isMet) return;
  console.error(complaint);
  process.exitCode = 1;
}

function rowOf(call: string): Record<string, string> {
  const row: Record<string, string> = {};
  for (const [name, subject] of Object.entries(SUBJECTS)) {
    const first = firstCost(call, subject);
    demand(first <= LIMIT || UNION_CALLS.includes(call), `${call} on ${name} is over ${LIMIT}`);
    row[name] = `${laterCost(call, subject)} (${first})`;
  }
  return row;
}

console.log('Instantiations a call, and in brackets as the first call of a project');
console.table(Object.fromEntries([...CALLS, ...UNION_CALLS].map((call) => [call, rowOf(call)])));
demand(laterCost(USUAL_CALL, SUBJECTS.small) < USUAL_LIMIT, `${USUAL_CALL} is over ${USUAL_LIMIT}`);

console.log('Beside path types that list every path');
console.table(compareWithPeers());
