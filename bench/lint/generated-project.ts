import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Well above real code, which has one filled Set or `uniq` call in five to thirty files. */
const DEDUPING_FILE_EVERY = 3;
const FAULTY_FILE_EVERY = 30;

/** Writes an application whose files all have look-alikes of a dedupe, and many a real one. */
export function writeProject(folder: string, files = 300): void {
  mkdirSync(join(folder, 'src'));
  const compilerOptions = { strict: true, target: 'ES2022', module: 'Preserve', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (let index = 0; index < files; index++) {
    writeFileSync(join(folder, 'src', `store-${index}.ts`), storeModule(index));
  }
}

function storeModule(index: number): string {
  const parent = Math.floor(index / 2);
  const merged = index % FAULTY_FILE_EVERY === 0 ? '[...new Set([...this.rows, ...page])]' : 'page';
  const allTags = 'this.rows.flatMap((row) => row.tags)';
  const tags = index % DEDUPING_FILE_EVERY === 0 ? `[...new Set(${allTags})]` : allTags;
  return `${index > 0 ? `import type { Row${parent} } from './store-${parent}';` : ''}

export interface Row${index} {
  id: string;
  title: string;
  tags: string[];
  score: number;
  updatedAt: Date;
  parent?: Row${parent};
}

export class Store${index} {
  private rows: Row${index}[] = [];
  private readonly listeners = new Set<(rows: Row${index}[]) => void>();

  constructor(private readonly fetchPage: (page: number) => Promise<Row${index}[]>) {}

  async load(pageNumber: number): Promise<void> {
    const page = await this.fetchPage(pageNumber);
    this.rows = ${merged};
    for (const listener of this.listeners) listener(this.rows);
  }

  subscribe(listener: (rows: Row${index}[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  tags(): string[] {
    return ${tags}.sort();
  }

  search(text: string): Row${index}[] {
    const words = text.toLowerCase().split(' ');
    return this.rows
      .filter((row) => words.every((word) => row.title.toLowerCase().includes(word)))
      .sort((a, b) => b.updatedAt.getTime() - a.updatedAt.getTime());
  }

  summary(id: string): string {
    const total = this.rows.reduce((sum, row) => sum + row.score, 0);
    const titles = new Map(this.rows.map((row) => [row.id, row.parent?.title ?? row.title]));
    return \`\${titles.get(id) ?? id}: \${total.toFixed(1)} points\`;
  }
}
`;
}
