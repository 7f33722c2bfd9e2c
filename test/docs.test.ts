import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { languagesPage, PAGE } from '../scripts/languages-page.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(page, 'utf8');

// The examples that need a page are run by e2e/guides.spec.ts and e2e/package.spec.ts.
const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```js\n([^]*?)^```$/gm)]
    .filter(([, code]) => code.includes('console.log'))
    .map(([, code], index) => [page, index + 1, code]),
);

test.each(examples)('%s: example %i prints what it says', (_page, _number, code) => {
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    input: code,
    encoding: 'utf8',
  });
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)/gm)].map(([, line]) => line);
  if (promised.length) expect(output.trimEnd().split('\n')).toEqual(promised);
  else expect(output.length).toBeGreaterThan(50);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(target)) return true;
      const slug = (heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-');
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the list of languages is current', async () => {
  expect(read(PAGE), 'npm run docs').toBe(await languagesPage());
});
