import { nodups } from './nodups.ts';

export default nodups;
export { nodups, polyfill } from './nodups.ts';
