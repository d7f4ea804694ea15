// The names that `check.allow` declares to be the project's own.
import type { Grid } from '../../core/grid/grid.js';

export function createAllowedTest({ check }: Grid): (name: string) => boolean {
  const patterns = check.allow.map(wildcardPattern);
  return (name) => patterns.some((pattern) => pattern.test(name));
}

/** The pattern for a name such as `col-xxxl-*`. */
function wildcardPattern(name: string): RegExp {
  return new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`);
}
