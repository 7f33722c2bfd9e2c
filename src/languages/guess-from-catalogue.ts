import { facts } from 'virtual:facts';
import type { GuessHints } from './guess-language.ts';
import { guess } from './guess.ts';

export const guessFromCatalogue = (hints: GuessHints): string | undefined => guess(hints, facts);
