export interface Progress {
  readonly stage: 'reading' | 'loading' | 'checking' | 'linting' | 'writing';
  readonly done: number;
  /** The compiler finds files as it goes, so its loading has no total. */
  readonly total?: number;
  /** The file that is about to be written. */
  readonly file?: string;
}

export type OnProgress = (progress: Progress) => void;
