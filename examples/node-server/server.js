import { createServer } from 'node:http';
import { compileGrid } from 'gridwright';
import config from './grid.config.js';
import { renderBody, theme } from './page.js';

// Compile once. `cssFor` is then cheap enough for every request.
const { cssFor } = compileGrid(config);

const server = createServer((request, response) => {
  if (request.url !== '/') return response.writeHead(404).end();
  const body = renderBody();
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>
    <html lang="en">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Island ferry</title>
    <style>${cssFor(body)}${theme}</style>
    <body>${body}</body>
    </html>`);
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
