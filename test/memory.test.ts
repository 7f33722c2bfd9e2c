// What stays in memory after a call.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { beforeAll, expect, test } from 'vitest';
import { sampleOf } from '../scripts/lexer-sources.ts';
import { highlightSync, loadLanguage, registerLanguage } from '../src/index.ts';

setFlagsFromString('--expose-gc');
const collect: () => void = runInNewContext('gc');

function bytesInUse(): number {
  // Memory outside the heap is released one collection late.
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

beforeAll(() => loadLanguage('python'));

test.each([
  ['ASCII', 'a', 1],
  ['Chinese', '中', 2],
])('a kept result in %s holds little more than its size', (_, letter, bytesPerUnit) => {
  const part = `${sampleOf('python').replace(/[^\0-~]/g, '')}\n# ${letter}\n`;
  const code = part.repeat(Math.ceil(70_000 / part.length));
  highlightSync(code, 'python');
  const before = bytesInUse();
  const kept = Array.from({ length: 30 }, () => highlightSync(code, 'python'));
  const held = bytesInUse() - before;
  expect(held / (kept.length * kept[0].length * bytesPerUnit)).toBeLessThan(1.3);
});

test('200,000 different characters leave the caches small', async () => {
  registerLanguage({
    name: 'letters',
    // The table cannot answer for a whole band of `\p{L}`, so each character is worked out alone.
    define: ({ lexer, rule, Name, Text }) =>
      lexer({ states: { root: [rule(/\p{L}+/u, Name), rule(/[^]/, Text)] } }),
  });
  await loadLanguage('letters');
  const points = Array.from({ length: 200_000 }, (_, index) => String.fromCodePoint(0x100 + index));
  const code = points.map((point) => `${point} a${point}\n`).join('');
  const before = bytesInUse();
  for (const language of ['python', 'letters']) highlightSync(code, language);
  expect(bytesInUse() - before).toBeLessThan(16e6);
});
