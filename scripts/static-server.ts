// A small file server on the loopback address, for the demo, the benchmarks and the tests.
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

export interface Server {
  origin: string;
  close(): void;
}

/** Sees each request first, and returns true if it has answered. */
export type Interceptor = (request: IncomingMessage, response: ServerResponse) => unknown;

/** `folders` maps URL prefixes, such as `/dist/`, to folders; the first that fits is used. */
export async function serve(
  folders: Record<string, string>,
  intercept?: Interceptor,
  port = 0,
): Promise<Server> {
  const server = createServer(async (request, response) => {
    try {
      if ((await intercept?.(request, response)) === true) return;
      const { pathname } = new URL(request.url!, 'http://localhost');
      const path = posix.normalize(decodeURIComponent(pathname)).replace(/\/$/, '/index.html');
      const prefix = Object.keys(folders).find((one) => path.startsWith(one))!;
      const body = await readFile(join(folders[prefix], path.slice(prefix.length)));
      response.setHeader('content-type', TYPES[extname(path)] ?? 'text/plain; charset=utf-8');
      response.end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
