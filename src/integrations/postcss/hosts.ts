import type { Result } from 'postcss';

export function isNext(): boolean {
  return process.env.NEXT_RUNTIME !== undefined;
}

export function isTurbopack(): boolean {
  return Boolean(process.env.TURBOPACK);
}

export function isCssModule({ opts }: Result): boolean {
  return /\.module\.\w+(?:$|\?)/.test(opts.from ?? '');
}
