/** What is wrong with a class. */
export interface Diagnosis {
  /** A sentence for people, which holds the fix. */
  readonly message: string;
  /** The classes to write in its place, if they are known. */
  readonly fix?: string | undefined;
}
