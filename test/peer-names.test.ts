import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { facts } from 'virtual:facts';
import { covered, namesOf, peers } from '../scripts/peer-languages.ts';

describe.each(Object.entries(peers))('%s', (peer, languages) => {
  const here = covered(languages, facts);

  test('has no name for a language of ours that is unknown here', () => {
    const ours = namesOf(facts);
    expect(here.flatMap(({ names }) => names).filter((name) => !ours.has(name))).toEqual([]);
  });

  test('has its current count in docs/migrating.md', () => {
    const page = readFileSync('docs/migrating.md', 'utf8').replace(/ +/g, ' ');
    expect(page, 'npm run peers').toContain(`| ${peer} | ${languages.length} | ${here.length} |`);
  });
});
