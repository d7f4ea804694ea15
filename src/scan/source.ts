/** A text being scanned. Its searches never read a stretch twice, so no input makes a scan quadratic. */
export class Source {
  readonly text: string;
  readonly #searches = new Map<RegExp | string, { from: number; match: Match | undefined }>();

  constructor(text: string) {
    this.text = text;
  }

  /** The first match that starts from `from` and before `limit`. A pattern must be global. */
  find(pattern: RegExp | string, from: number, limit = this.text.length): Match | undefined {
    let search = this.#searches.get(pattern);
    if (!search || from < search.from || (search.match && search.match.start < from)) {
      search = { from, match: this.#search(pattern, from) };
      this.#searches.set(pattern, search);
    }
    return search.match && search.match.start < limit ? search.match : undefined;
  }

  /** What a sticky pattern matches right at `position`. */
  at(pattern: RegExp, position: number): string | undefined {
    pattern.lastIndex = position;
    return pattern.exec(this.text)?.[0];
  }

  /** The few characters before `position`, to test with a pattern that ends in `$`. */
  before(position: number): string {
    return this.text.slice(Math.max(0, position - 32), position);
  }

  #search(pattern: RegExp | string, from: number): Match | undefined {
    if (typeof pattern === 'string') {
      const start = this.text.indexOf(pattern, from);
      return start < 0 ? undefined : { text: pattern, start, end: start + pattern.length };
    }
    pattern.lastIndex = from;
    const found = pattern.exec(this.text);
    return found ? { text: found[0], start: found.index, end: pattern.lastIndex } : undefined;
  }
}

export interface Match {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}
