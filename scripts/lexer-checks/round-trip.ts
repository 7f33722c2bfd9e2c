import fc from 'fast-check';
import { sampleOf, tokenize } from '../lexer-sources.ts';

const ODD = [...'"\'`\\/*#{}[]()<>$%@=:;,.-\n\t \r\0é\u00a0\u2028😀\ud83d', '\r\n', '\ufeff'];

/** Lexes shuffled scraps of the sample, and throws unless the tokens give each text back whole. */
export async function checkRoundTrip(name: string, numRuns = 60): Promise<void> {
  const sample = sampleOf(name);
  const scrap = fc
    .tuple(fc.nat(sample.length), fc.nat(60))
    .map(([start, length]) => sample.slice(start, start + length));
  const texts = fc.array(fc.oneof(scrap, fc.constantFrom(...ODD)), { maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(texts, async (parts) => {
    const code = parts.join('');
    const tokens = (await tokenize(code, name)).map((token) => token.text);
    const splitsPair = (text: string, index: number) =>
      /^[\udc00-\udfff]/.test(text) && /[\ud800-\udbff]$/.test(tokens[index - 1] ?? '');
    return tokens.join('') === code && tokens.every(Boolean) && !tokens.some(splitsPair);
  });
  await fc.assert(property, { seed: 20261220, numRuns, includeErrorInReport: true });
}
