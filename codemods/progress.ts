interface Progress {
  readonly stage: 'reading' | 'loading' | 'checking' | 'writing';
  readonly done: number;
  readonly total: number;
  /** The file that is about to be written. */
  readonly file?: string;
}

export type OnProgress = (progress: Progress) => void;
