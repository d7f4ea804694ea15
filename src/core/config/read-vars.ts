import { ownProperties, type Variable } from '../grid/grid.js';
import type { Field } from './field.js';
import { isUsableName, readResponsive, readSignedLength } from './read-values.js';

export function readVars(field: Field, breakpoints: readonly string[]): Variable[] {
  const owners = new Map<string, string>(ownProperties.map((property) => [property, 'the grid itself']));
  return field
    .entries('an object of lengths by name, such as { gap: { xs: 8, md: 16 } }')
    .flatMap(([name, entry]) => {
      const values = readResponsive(entry, breakpoints, readSignedLength).map((length) => length?.css);
      if (!isUsableName(name, entry)) return [];

      const property = name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
      const owner = owners.get(property);
      if (owner) entry.reject(`another name: the custom property '${property}' belongs to ${owner}`);
      else owners.set(property, entry.path);
      return { name, property, values };
    });
}
