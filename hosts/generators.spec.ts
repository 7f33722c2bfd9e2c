// Sites built by real generators, set up as docs/hosts.md says.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { script, test } from '../e2e/support/site.ts';
import { expectToBelong, GUIDE, stayLocal } from './support/belongs.ts';

interface Generator {
  files: Record<string, string>;
  /** Runs in the folder of the files, and writes the site to its parent's `out`. */
  command: string;
}

const mkdocs = (settings: string, tag = 'extra_javascript: [/dist/vermeil.js]'): Generator => ({
  files: { 'docs/index.md': GUIDE, 'mkdocs.yml': `site_name: Adder\n${tag}\n${settings}` },
  command: 'mkdocs build --quiet --site-dir ../out',
});

const material = (scheme: string, tag?: string) =>
  mkdocs(
    `theme: { name: material, font: false, palette: { scheme: ${scheme} } }
markdown_extensions: [{ pymdownx.highlight: { use_pygments: false } }, pymdownx.superfences]`,
    tag,
  );

const minima = (settings: string): Generator => ({
  files: {
    'index.md': `---\nlayout: default\n---\n${GUIDE}\n${script()}\n`,
    '_config.yml': `title: Adder\nbaseurl: /out\ntheme: minima\n${settings}`,
  },
  command: 'jekyll build --quiet --destination ../out',
});

const GENERATORS: Record<string, Generator> = {
  MkDocs: mkdocs('theme: { name: mkdocs, highlightjs: false }'),
  'MkDocs Material': material('default'),
  'MkDocs Material, slate': material('slate'),
  "Jekyll's minima": minima('kramdown: { syntax_highlighter_opts: { disable: true } }'),
  Hugo: {
    files: {
      'content/_index.md': GUIDE,
      'layouts/index.html': `<!doctype html><html lang="en"><meta charset="utf-8">${script()}<main>{{ .Content }}</main>`,
      'config.toml': 'markup.highlight.codeFences = false',
    },
    command: 'hugo --quiet --destination ../out',
  },
  Pandoc: {
    files: { 'guide.md': GUIDE, 'head.html': script(), '../out/index.html': '' },
    command:
      'pandoc guide.md --standalone --no-highlight --quiet -H head.html -o ../out/index.html',
  },
};

async function visit({ page, site }, { files, command }: Generator) {
  for (const [name, text] of Object.entries(files)) site.write(join('source', name), text);
  const [program, ...args] = command.split(' ');
  execFileSync(program, args, { cwd: join(site.folder, 'source') });
  await stayLocal(page);
  await page.goto(`${site.origin}/out/`);
}

for (const [name, generator] of Object.entries(GENERATORS)) {
  test(name, async ({ page, site }) => {
    await visit({ page, site }, generator);
    await expectToBelong(page);
  });
}

test('MkDocs Material with a dark theme on its light scheme', async ({ page, site }) => {
  const generator = material('default', '');
  generator.files['docs/index.md'] += `\n${script('data-theme="github.dark"')}\n`;
  await visit({ page, site }, generator);
  await expectToBelong(page, { ownBox: true });
});
