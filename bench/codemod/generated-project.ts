import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILES_PER_FOLDER = 100;

/** The sites in each file that uses lodash. */
const SITES = ["uniqBy(orders, 'customer.id')", 'uniq(orders)', 'union(orders, orders)'];

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'Preserve',
    types: [],
  },
});

const SMALL_MODULE = `import { union, uniq, uniqBy } from 'lodash';

export const viewsOf = (orders: { customer: { id: number } }[]) => [${SITES.join(', ')}];
`;

/** How much of a project uses lodash. */
export interface Shape {
  readonly files: number;
  /** One file in so many has sites. */
  readonly sitesEvery: number;
  /** One file in so many uses another of lodash's functions, and so is parsed too. */
  readonly lodashEvery: number;
}

/**
 * Writes a strict TypeScript service whose modules each take a type and a function from two
 * earlier ones, so that a type can lead far through the project. Gives the number of lodash sites.
 */
export function writeProject(folder: string, { files, sitesEvery, lodashEvery }: Shape): number {
  installLodash(folder);
  write(folder, 'tsconfig.json', TSCONFIG);

  let sites = 0;
  for (let index = 0; index < files; index++) {
    const hasSites = (index + 1) % sitesEvery === 0;
    const usesOthers = (index + 1) % lodashEvery === 0;
    if (hasSites) sites += SITES.length;
    const text = index === 0 ? ROOT_MODULE : orderModule(index, hasSites, usesOthers);
    write(folder, `src/${pathOf(index)}.ts`, text);
  }
  return sites;
}

/** Writes a monorepo whose packages have a tsconfig and one file each. Gives the number of sites. */
export function writeSmallProjects(folder: string, count: number): number {
  installLodash(folder);
  for (let index = 0; index < count; index++) {
    const project = join(folder, `packages/package-${index}`);
    write(project, 'package.json', JSON.stringify({ name: `package-${index}` }));
    write(project, 'tsconfig.json', TSCONFIG);
    write(project, 'src/index.ts', SMALL_MODULE);
  }
  return count * SITES.length;
}

function write(folder: string, path: string, text: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function installLodash(folder: string): void {
  write(folder, 'package.json', JSON.stringify({ dependencies: { lodash: '^4.17.21' } }));
  for (const name of ['lodash', '@types/lodash']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(import.meta.dirname, '../../node_modules', name), link, 'junction');
  }
}

function pathOf(index: number): string {
  return `area-${Math.floor(index / FILES_PER_FOLDER)}/orders-${index}`;
}

const ROOT_MODULE = `export interface Order0 {
  id: string;
}

export function priceOf0(order: Order0): number {
  return order.id.length;
}
`;

function orderModule(index: number, hasSites: boolean, usesOthers: boolean): string {
  const [origin, sibling] = [Math.floor(index / 3), index - 1];
  const order = `Order${index}`;
  const lists = [
    ...(hasSites ? SITES : SITES.map(() => 'orders.slice()')),
    usesOthers ? 'compact(orders)' : 'orders',
  ];
  const names = [
    ...(usesOthers ? ['compact'] : []),
    ...(hasSites ? ['union', 'uniq', 'uniqBy'] : []),
  ];
  return `${names.length > 0 ? `import { ${names.join(', ')} } from 'lodash';` : ''}
import type { Order${origin} } from '../${pathOf(origin)}';
import { priceOf${sibling}, type Order${sibling} as Replaced } from '../${pathOf(sibling)}';

export interface ${order} {
  id: string;
  status: 'open' | 'paid' | 'sent';
  customer: { id: number; email?: string };
  lines: { sku: string; price: number; quantity: number }[];
  origin?: Order${origin};
}

export function priceOf${index}(order: ${order}): number {
  return order.lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
}

export function refundFor${index}(order: ${order}, replaced: Replaced): number {
  return Math.max(0, priceOf${sibling}(replaced) - priceOf${index}(order));
}

export function byStatus${index}(orders: readonly ${order}[]) {
  const groups = new Map<${order}['status'], ${order}[]>();
  for (const order of orders) {
    groups.set(order.status, [...(groups.get(order.status) ?? []), order]);
  }
  return groups;
}

export async function report${index}(load: () => Promise<${order}[]>) {
  const orders = await load();
  const views = [${lists.join(', ')}];
  return views.map((view) =>
    view
      .filter((order) => order.status !== 'open')
      .map((order) => ({ to: order.customer.email ?? '', total: priceOf${index}(order) }))
      .sort((a, b) => b.total - a.total),
  );
}
`;
}
