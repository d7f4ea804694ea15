import { join } from 'node:path';

/** Opens the `index.html` of a folder as a static site, with no server. */
export async function openFolder(page, folder) {
  await page.route('**/*', (route) => {
    const path = decodeURIComponent(new URL(route.request().url()).pathname).replace(/\/$/, '/index.html');
    return route.fulfill({ path: join(folder, path) }).catch(() => route.fulfill({ status: 404 }));
  });
  await page.goto('http://127.0.0.1/');
}
