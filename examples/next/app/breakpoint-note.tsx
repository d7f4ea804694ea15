'use client';

import { useBreakpoint } from 'gridwright/react';
import { breakpoint } from '../generated/grid';

export function BreakpointNote() {
  return <span id="breakpoint">Set for {useBreakpoint(breakpoint)}.</span>;
}
