import { recipients } from './recipients.js';
import { companyNames, sendTimes, topics } from './summary.js';

const subscribers = recipients();

console.log('To:', subscribers.map(({ email }) => email).join(', '));
console.log('Companies:', companyNames(subscribers).join(', '));
console.log('Topics:', topics(subscribers).join(', '));
console.log('Sent on:', sendTimes(subscribers).join(', '));
