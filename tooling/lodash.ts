export * from './lodash/methods.ts';
export * from './lodash/modules.ts';
