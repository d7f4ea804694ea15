const quietMilliseconds = 1000;
const millisecondsBetweenLines = 100;
const clearLine = '\r\u001B[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** Goes through some files. Past a second, a terminal shows how far it has got, until it ends. */
export function* withProgress<File>(
  files: readonly File[],
  verb: string,
  stream: Terminal = process.stderr,
): Generator<File> {
  let nextLine = stream.isTTY ? performance.now() + quietMilliseconds : Infinity;
  let isShown = false;
  try {
    for (const [index, file] of files.entries()) {
      if (performance.now() >= nextLine) {
        stream.write(`${clearLine}${verb} file ${index + 1} of ${files.length}`);
        nextLine = performance.now() + millisecondsBetweenLines;
        isShown = true;
      }
      yield file;
    }
  } finally {
    if (isShown) stream.write(clearLine);
  }
}
