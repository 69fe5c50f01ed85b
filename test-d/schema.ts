export interface User {
  id: number;
  name: string;
  nickname?: string;
  manager: User | null;
  greet(): string;
}

export interface Post {
  id: number;
  slug: string;
  author: User;
  editor?: User;
  createdAt: Date;
  tags: string[];
  comments: { by: User; text: string }[];
}

export declare const users: User[];
export declare const posts: Post[];

export type NativeIterator<T> = IterableIterator<T> & ReturnType<Set<T>['values']>;
