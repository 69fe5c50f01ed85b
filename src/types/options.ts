/** How keys are compared. */
export interface KeyOptions<Key> {
  missing?: 'compare' | 'keep' | 'drop' | 'throw' | undefined;
  equals?: ((candidate: Key, kept: Key) => boolean) | undefined;
  hash?: ((key: Key) => string | number) | undefined;
}

export interface UniqueOptions<T, Key = T> extends KeyOptions<Key> {
  keep?: 'first' | 'last' | 'none' | ((kept: T, next: T) => T) | undefined;
  position?: 'first' | 'last' | undefined;
}

export interface UniqueSetOptions<T, Key> extends KeyOptions<Key> {
  keep?: Exclude<UniqueOptions<T>['keep'], 'none'>;
}

export interface LazyOptions<Key> extends KeyOptions<Key> {
  window?: number | undefined;
  ttl?: number | undefined;
}
