import type { TokenPairs } from './job.ts';

/** A stretch of text and its CSS class: `kd`, `s2`, or '' for plain text. */
export interface TextToken {
  type: string;
  text: string;
}

/** `start` is where the first token begins. */
export function toTokenList(
  code: string,
  pairs: TokenPairs,
  classes: readonly string[],
  start = 0,
): TextToken[] {
  const tokens: TextToken[] = [];
  for (let index = 0; index < pairs.length; index += 2) {
    const end = pairs[index + 1];
    tokens.push({ type: classes[pairs[index]], text: code.slice(start, end) });
    start = end;
  }
  return tokens;
}
