// `npm run peers` prints the counts in docs/migrating.md, and the languages that are missing.
import { readFacts } from './build/catalogue.ts';
import { covered, peers } from './peer-languages.ts';

const facts = await readFacts();
for (const [peer, languages] of Object.entries(peers)) {
  const here = covered(languages, facts);
  const missing = languages.filter((one) => !here.includes(one)).map(({ names }) => names[0]);
  console.log(`${peer}: ${here.length} of ${languages.length}. Missing: ${missing.join(' ')}\n`);
}
