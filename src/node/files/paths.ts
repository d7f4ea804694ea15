import { isAbsolute, relative, resolve, sep } from 'node:path';

/** One spelling for each absolute path: editors write a Windows drive as `c:\`, and shells as `C:\`. */
export function canonical(...parts: string[]): string {
  return resolve(...parts).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** The way from a folder to a path, with forward slashes. There is none from one Windows drive to another. */
export function wayFrom(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return isAbsolute(way) ? undefined : way.replaceAll(sep, '/');
}

/** The same, for a path that is the folder or inside it. */
export function wayDownFrom(folder: string, path: string): string | undefined {
  const way = wayFrom(folder, path);
  return way?.split('/')[0] === '..' ? undefined : way;
}
