export interface GuessHints {
  code?: string;
  filename?: string;
  mimetype?: string;
}

/** The language's name, or undefined when unsure. It loads no lexer. */
export async function guessLanguage(hints: GuessHints): Promise<string | undefined> {
  return (await import('./guess-from-catalogue.ts')).guessFromCatalogue(hints);
}
