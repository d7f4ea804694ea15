import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import { createLocator, type Position } from '../../core/text/position.js';
import { dialectOf } from '../scan/dialect.js';
import { scanClasses } from '../scan/scan-classes.js';
import { createDiagnoser } from './create-diagnoser.js';
import type { Diagnosis } from './diagnosis.js';

export interface Finding extends Position, Diagnosis {
  readonly className: string;
}

/** Makes a function that finds, in a template, the names that are meant as grid classes and are not. */
export function createChecker(resolved: ResolvedGrid): (text: string, fileName: string) => Finding[] {
  const diagnose = createDiagnoser(resolved);
  return (text, fileName) => {
    const diagnoses = new Map<string, Diagnosis | undefined>();
    const faults: [offset: number, className: string, diagnosis: Diagnosis][] = [];
    scanClasses(text, dialectOf(fileName), (name, offset) => {
      if (!diagnoses.has(name)) diagnoses.set(name, diagnose(name));
      const diagnosis = diagnoses.get(name);
      if (diagnosis) faults.push([offset, name, diagnosis]);
    });
    const locate = createLocator(text);
    return faults
      .sort(([left], [right]) => left - right)
      .map(([offset, className, diagnosis]) => ({ ...locate(offset), className, ...diagnosis }));
  };
}
