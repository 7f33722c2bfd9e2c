// The tags that load Vermeil: from a hosted copy, from files beside the page, or from the page itself.
// ruby/head.rb writes the same tags.
import { text, warnOnce, type AsciidocDocument } from './asciidoc-nodes.ts';
import { assetFolder, FOLDER, type AssetFolder } from './asset-folder.ts';
import {
  joinScripts,
  manifest,
  readAsset,
  readScript,
  scriptsFor,
  type BlockNeeds,
} from './assets.ts';
import { languageOf } from './language-of.ts';
import { builtins, inNode } from './node-builtins.ts';
import { htmlInliner, scriptTag, stylesheetLink, xhtmlInliner } from './tags.ts';

export interface Page {
  document: AsciidocDocument;
  blocks: BlockNeeds[];
  theme: string;
}

const SCRIPT = 'vermeil.js';
const SLIDES = 'slides.js';

function themeSheets(theme: string): { file: string; media?: string }[] {
  const names = theme === 'none' ? [] : theme.split(',');
  return names.map((name, index) => ({
    file: `themes/${name}.css`,
    media: names.length > 1 ? `(prefers-color-scheme:${index ? 'dark' : 'light'})` : undefined,
  }));
}

function preload({ blocks }: Page): string {
  const languages = new Set(blocks.map(({ request }) => languageOf(request)));
  return [...languages].filter(Boolean).join(' ');
}

const mainTag = (page: Page, address: string): string =>
  scriptTag({ src: address + SCRIPT, 'data-theme': page.theme, 'data-preload': preload(page) });

function hostedTags(page: Page, address: string): string[] {
  const hasSteps = page.blocks.some(({ features }) => features.includes('steps'));
  return [mainTag(page, address), ...(hasSteps ? [scriptTag({ src: address + SLIDES })] : [])];
}

/** One file has all that the script would fetch, so the colour comes in one round trip. */
function writtenTags(page: Page, folder: AssetFolder): string[] {
  const scripts = scriptsFor(page.blocks);
  const sheets = themeSheets(page.theme);
  const joined = joinScripts(scripts);
  const hash = builtins().crypto.createHash('sha256').update(joined).digest('hex');
  const bundle = `bundles/${hash.slice(0, 12)}.js`;
  folder.write(bundle, joined);
  // The worker fetches single files where a page's policy forbids handing it their source.
  for (const file of new Set([...manifest().runtime, ...scripts])) {
    folder.write(file, readScript(file));
  }
  for (const { file } of sheets) folder.write(file, readAsset(file));
  return [
    ...sheets.map(({ file, media }) => stylesheetLink({ href: folder.address + file, media })),
    scriptTag({ src: folder.address + bundle }),
    mainTag(page, folder.address),
  ];
}

function inlineTags(page: Page, address: string): string[] {
  const inline = text(page.document, 'htmlsyntax') === 'xml' ? xhtmlInliner : htmlInliner;
  const scripts = new Set([...scriptsFor(page.blocks), ...manifest().fallback]);
  const settings = {
    'data-theme': 'none',
    'data-preload': preload(page),
    'data-base-url': address,
  };
  return [
    ...themeSheets(page.theme).map(({ file, media }) => inline.style(readAsset(file), { media })),
    inline.script(joinScripts([...scripts])),
    inline.script(readScript(SCRIPT), settings),
  ];
}

function tryWriting(page: Page): string[] | undefined {
  const folder = assetFolder(page.document);
  try {
    return folder && writtenTags(page, folder);
  } catch (error) {
    const reason = (error as Error).message;
    warnOnce(page.document, `Vermeil's files are embedded, as they cannot be written: ${reason}`);
  }
}

export function headTags(page: Page): string[] {
  const { document } = page;
  const hosted = text(document, 'vermeildir');
  const address = (hosted ?? FOLDER).replace(/([^/])$/, '$1/');
  if (!inNode()) return hostedTags(page, address);
  if (document.hasAttribute('vermeil-embed')) return inlineTags(page, address);
  if (hosted !== undefined) return hostedTags(page, address);
  if (document.hasAttribute('data-uri')) return inlineTags(page, address);
  // Under a policy that forbids inline scripts, a hosted copy still works. Otherwise the first wins.
  return tryWriting(page) ?? [...inlineTags(page, address), ...hostedTags(page, address)];
}
