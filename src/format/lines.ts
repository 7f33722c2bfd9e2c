import type { TextToken } from '../engine/token-list.ts';

export type Tokens = readonly TextToken[];

/** Makes every line end `\n`. A CRLF that a tag divides would show in HTML as two line ends. */
export function withPlainNewlines(tokens: Tokens): TextToken[] {
  if (!Array.isArray(tokens)) {
    throw new TypeError('Vermeil: a formatter takes the array from await tokenize(code, language)');
  }
  if (tokens.every(({ text }) => text && !text.includes('\r'))) return [...tokens];
  return tokens
    .filter(({ text }) => text)
    .map(({ type, text }, index, all) => {
      const divided = text.endsWith('\r') && all[index + 1]?.text.startsWith('\n');
      return { type, text: (divided ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n') };
    })
    .filter(({ text }) => text);
}

/** For media that cannot hide the escape sequences of the language `ansi`. */
export const withoutEscapes = (tokens: Tokens): TextToken[] =>
  withPlainNewlines(tokens).filter(({ type }) => type !== 'ansi-esc');

/** The tokens before, between and after the line ends. */
export function splitAtNewlines(tokens: Tokens): TextToken[][] {
  const lines: TextToken[][] = [[]];
  for (const { type, text } of withPlainNewlines(tokens)) {
    text.split('\n').forEach((part, index) => {
      if (index) lines.push([]);
      if (part) lines.at(-1)!.push({ type, text: part });
    });
  }
  return lines;
}

/** The tokens of each line, without line ends. A final line end starts no new line. */
export function splitLines(tokens: Tokens): TextToken[][] {
  const lines = splitAtNewlines(tokens);
  if (!lines.at(-1)!.length) lines.pop();
  return lines;
}
