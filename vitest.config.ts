import { register } from 'tsx/esm/api';
import { defineConfig } from 'vitest/config';

register();
const { virtualModules } = await import(
  new URL('scripts/build/virtual-modules.ts', import.meta.url).href
);

// Tests run the source. Only fetching differs: a chunk is made from a lexer's module.
const fromSource = {
  name: 'from-source',
  enforce: 'pre' as const,
  resolveId: (id: string) =>
    id === '#platform' ? `${import.meta.dirname}/test/support/platform.ts` : null,
};

export default defineConfig({
  plugins: [fromSource, virtualModules()],
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, maxWorkers: 2 },
});
