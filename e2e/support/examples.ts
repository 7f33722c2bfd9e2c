import { readFileSync } from 'node:fs';

/** The fenced blocks of one language in a page of the manual. */
export const examples = (page, language) =>
  [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```$/gm)]
    .filter(([, found]) => found === language)
    .map(([, , code]) => code);
