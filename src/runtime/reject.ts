/** Throws for a value that the types would have stopped: `Got "13" for col at md; expected 1, 2, …`. */
export function reject(value: unknown, place: string, accepted: readonly unknown[]): never {
  throw new RangeError(`Got "${value}" for ${place}; expected ${accepted.join(', ') || 'none'}`);
}
