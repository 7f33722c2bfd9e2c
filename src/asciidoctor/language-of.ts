import { readLabel } from '../languages/label.ts';

/** The name of the language that a label asks for, if there is one. */
export const languageOf = (label = ''): string | undefined => readLabel(label).entry?.name;
