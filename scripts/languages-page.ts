// Writes docs/languages.md from the lexers' metadata: `npm run docs`.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { readFacts } from './build/catalogue.ts';
import { projectPath } from './lexer-sources.ts';

export const PAGE = projectPath('docs/languages.md');

const row = (cells: string[]) => `|${cells.map((cell) => cell.replaceAll('|', '\\|')).join('|')}|`;
const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => '-'), ...rows].map(row).join('\n');
const code = (name: string) => `\`${name}\``;

export async function languagesPage(): Promise<string> {
  const facts = Object.entries(await readFacts());
  const names = facts.map(([name, { title, aliases = [] }]) => [
    code(name),
    title,
    aliases.map(code).join(' '),
  ]);
  const options = facts.flatMap(([name, { options = {} }]) =>
    Object.entries(options).map(([option, meaning]) => [code(name), code(option), meaning]),
  );
  const page = `# Languages

<!-- \`npm run docs\` writes this page from the lexers. -->

There are ${facts.length}. Names and aliases work in any letter case. \`diff-LANG\` gives a diff's
marks and a language's colours together.

${table(['Name', 'Language', 'Aliases'], names)}

## Options

Options follow the name, as in a URL: \`console?prompt=$&comments=true\`.

${table(['Language', 'Option', 'Meaning'], options)}`;
  return format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

export const writeLanguagesPage = async () => writeFileSync(PAGE, await languagesPage());

if (process.argv[1] === import.meta.filename) await writeLanguagesPage();
