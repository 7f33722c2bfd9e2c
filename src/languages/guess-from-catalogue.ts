import { facts } from 'virtual:guessing-facts';
import type { GuessHints } from './guess-language.ts';
import { guess } from './guess.ts';
import packed from './model.json' with { type: 'json' };
import { unpackModel } from './packed-model.ts';

const model = unpackModel(packed);

export const guessFromCatalogue = (hints: GuessHints): string | undefined =>
  guess(hints, facts, model);
