// A lone default export is built as `module.exports`, which makes what `require` gives callable.
export { nodups as default } from './nodups.ts';
