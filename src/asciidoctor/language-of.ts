import { parseRequest } from '../engine/request.ts';
import { findLanguage } from '../languages/names.ts';

/** The name of the language that a label asks for, if there is one. */
export const languageOf = (label = ''): string | undefined =>
  findLanguage(parseRequest(label)[0])?.name;
