import type { TokenPairs } from './job.ts';

/** A stretch of text and its CSS class: `kd`, `s2`, or '' for plain text. */
export interface TextToken {
  type: string;
  text: string;
}

export function toTokenList(
  code: string,
  pairs: TokenPairs,
  classes: readonly string[],
): TextToken[] {
  const tokens: TextToken[] = [];
  for (let index = 0, start = 0; index < pairs.length; start = pairs[index + 1], index += 2) {
    tokens.push({ type: classes[pairs[index]], text: code.slice(start, pairs[index + 1]) });
  }
  return tokens;
}
