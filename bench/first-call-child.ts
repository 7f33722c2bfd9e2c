// Run by first-call.ts in a fresh process. Prints the milliseconds that the given blocks take.
import { readFileSync } from 'node:fs';
import { LOADERS, type Entrant, type Language } from './peers.ts';

export interface Trial {
  entrant: Entrant;
  language: Language;
  blocks: string[];
}

const { entrant, language, blocks }: Trial = JSON.parse(readFileSync(0, 'utf8'));
const highlight = await LOADERS[entrant](language);
const start = performance.now();
if (!blocks.every((block) => highlight(block).includes('\n'))) throw new Error('text was lost');
console.log(performance.now() - start);
