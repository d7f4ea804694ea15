const words =
  'the order of rows in a column offsets the container when hidden text flows around images and grid lines'.split(
    ' ',
  );

/** A page of about `bytes`, of cards with grid classes, links and prose. Each `faultEvery`th card has a wrong class. */
export function samplePage(bytes: number, lineEnd = '\n', faultEvery = Infinity): string {
  const parts = ['<!doctype html><style data-grid></style><main class="container"><div class="row g-3">'];
  for (let index = 1, size = 0; size < bytes; index++) {
    const prose = Array.from(
      { length: 30 },
      (_, word) => words[(index * 7 + word * word) % words.length],
    ).join(' ');
    const span = index % faultEvery ? (index % 12) + 1 : 13;
    const card = `<article class="card col-12 col-md-${span} offset-lg-${index % 4} order-sm-${index % 5}">${lineEnd}<h2 class="card-title"><a href="/posts/${index}">Post ${index}</a></h2>${lineEnd}<p>${prose}</p></article>`;
    parts.push(card);
    size += card.length;
  }
  return `${parts.join(lineEnd)}</div></main>`;
}
