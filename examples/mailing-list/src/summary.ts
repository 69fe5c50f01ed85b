import { isEqual, sortBy, uniq, uniqBy, uniqWith } from 'lodash-es';
import type { Subscriber } from './sources.js';

export function companyNames(subscribers: Subscriber[]): string[] {
  return uniqBy(subscribers, 'company.id').map(({ company }) => company.name);
}

export function topics(subscribers: Subscriber[]): string[] {
  return sortBy(uniq(subscribers.flatMap((subscriber) => subscriber.topics)));
}

export function sendTimes(subscribers: Subscriber[]): string[] {
  const digests = subscribers.map((subscriber) => subscriber.digest);
  return uniqWith(digests, isEqual).map(({ day, hour }) => `${day} ${hour}:00`);
}
