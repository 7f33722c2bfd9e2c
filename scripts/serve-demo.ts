// Builds the demo and serves it on the loopback address.
import { buildDemo, SITE } from './build-demo.ts';
import { serve, type Server } from './static-server.ts';

const DEFAULT_PORT = 8080;

function chosenPort(): number {
  const text = process.env.PORT || `${DEFAULT_PORT}`;
  if (/^\d+$/.test(text) && +text <= 65535) return +text;
  throw new Error(`PORT must be a number from 0 to 65535, not "${text}".`);
}

async function listen(port: number): Promise<Server> {
  try {
    return await serve({ '/': SITE }, undefined, port);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    console.log(`Port ${port} is busy, so the demo takes another.`);
    return serve({ '/': SITE });
  }
}

try {
  const port = chosenPort();
  await buildDemo();
  console.log(`The Vermeil demo is at ${(await listen(port)).origin}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
