// test/golden/NAME.txt: a lexer's sample with every token marked as «class|text».
import { projectPath, sampleOf, tokenize } from '../lexer-sources.ts';

export const goldenPath = (name: string): string => projectPath('test/golden', `${name}.txt`);

export async function markTokens(code: string, language: string): Promise<string> {
  const tokens = await tokenize(code, language);
  return tokens.map(({ type, text }) => (type ? `«${type}|${text}»` : text)).join('');
}

export const goldenOf = (name: string): Promise<string> => markTokens(sampleOf(name), name);
