import { fetchCustomers, fetchSignups, type Subscriber } from './sources.js';

/** Everyone who gets the newsletter, once each. */
export function recipients(): Subscriber[] {
  return [...new Set([...fetchCustomers(), ...fetchSignups()])];
}
