import { importChunk } from '#platform';
import { createLibrary } from '../platform/link.ts';

export interface GuessHints {
  code?: string;
  filename?: string;
  mimetype?: string;
}

type Guess = (hints: GuessHints) => string | undefined;

const { load, link } = createLibrary(importChunk, {});

/** The language's name, or undefined when unsure. It loads no lexer. */
export async function guessLanguage(hints: GuessHints): Promise<string | undefined> {
  await load('guesser');
  return (link('guesser').guessFromCatalogue as Guess)(hints);
}
