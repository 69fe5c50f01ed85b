import { NONE } from '../key-index/key-index.ts';

/** Key numbers in the order of their last sighting: a doubly linked list, kept in two arrays. */
export interface RecencyOrder {
  oldest: number;
  newest: number;
  /** By number: its neighbour on either side, or `NONE`. */
  readonly older: number[];
  readonly newer: number[];
}

export function createOrder(): RecencyOrder {
  return { oldest: NONE, newest: NONE, older: [], newer: [] };
}

/** Takes in, as the newest, the numbers below `count` that the order has not had yet. */
export function appendNewNumbers(order: RecencyOrder, count: number): void {
  for (let number = order.older.length; number < count; number++) append(order, number);
}

export function makeNewest(order: RecencyOrder, number: number): void {
  unlink(order, number);
  append(order, number);
}

export function unlink(order: RecencyOrder, number: number): void {
  link(order, order.older[number] ?? NONE, order.newer[number] ?? NONE);
}

export function oldestFirst({ oldest, newer }: RecencyOrder): number[] {
  const numbers: number[] = [];
  for (let number = oldest; number !== NONE; number = newer[number] ?? NONE) numbers.push(number);
  return numbers;
}

function append(order: RecencyOrder, number: number): void {
  link(order, order.newest, number);
  link(order, number, NONE);
}

function link(order: RecencyOrder, older: number, newer: number): void {
  if (older === NONE) order.oldest = newer;
  else order.newer[older] = newer;
  if (newer === NONE) order.newest = older;
  else order.older[newer] = older;
}
