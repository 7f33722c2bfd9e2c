import { facts } from 'virtual:facts';
import type { GuessHints } from './guess-language.ts';
import { guess } from './guess.ts';
import model from './model.json' with { type: 'json' };

export const guessFromCatalogue = (hints: GuessHints): string | undefined =>
  guess(hints, facts, model);
