import { installedFolder } from '../../tooling/installed-package.ts';

/** Vue's own declarations, cut down to what carries a list's type from one place to another. */
const VUE_STUBS = `
declare function defineProps<T>(): T;
declare function withDefaults<T>(props: T, defaults: unknown): T;
declare module 'vue' {
  export interface Ref<T> { value: T }
  export type ComputedRef<T> = Ref<T>;
  export function ref<T>(value?: T): Ref<T>;
  export function shallowRef<T>(value?: T): Ref<T>;
  export function computed<T>(getter: () => T): Ref<T>;
  export function reactive<T>(target: T): T;
}`;

/** Nuxt and unplugin-auto-import add these imports while they build. */
const VUE_AUTO_IMPORTS = ['ref', 'shallowRef', 'computed', 'reactive']
  .map((name) => `declare const ${name}: typeof import('vue').${name};`)
  .join('\n');

const SVELTE_STUBS = `
declare function $state<T>(initial?: T): T;
declare function $derived<T>(expression: T): T;`;

const FRAMEWORKS = [
  { name: 'vue', component: /\.vue\.\w+$/i, stubs: VUE_STUBS, globals: VUE_AUTO_IMPORTS },
  { name: 'svelte', component: /\.svelte\.\w+$/i, stubs: SVELTE_STUBS, globals: '' },
];

/**
 * Components use macros such as `defineProps` without importing them. This gives a declaration file
 * for each framework in use, which loads the framework's types or, without them, holds stubs.
 */
export function frameworkDeclarations(fileNames: readonly string[]): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const { name, component, stubs, globals } of FRAMEWORKS) {
    const user = fileNames.find((fileName) => component.test(fileName));
    if (user === undefined) continue;
    const macros = installedFolder(name, user)
      ? `declare const __${name}: typeof import('${name}');`
      : stubs;
    declarations.set(`${user}.macros.d.ts`, `${macros}\n${globals}`);
  }
  return declarations;
}
