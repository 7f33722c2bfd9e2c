// Build mode: blocks that are coloured as they are converted, and their stylesheet.
import { buildHtml } from '../format/block-html.ts';
import { BLOCKS_CSS } from '../markup/blocks-css.ts';
import { paletteOf, themeCss, tokenStyle } from '../themes/themes.ts';
import { rootOf, text, type AsciidocDocument } from './asciidoc-nodes.ts';
import { assetFolder } from './asset-folder.ts';
import type { BlockMarkup } from './block-markup.ts';
import { lexNow } from './lex-now.ts';
import { inNode } from './node-builtins.ts';
import { allMarked, requestOf, type BlockPlan } from './source-block.ts';
import { htmlInliner, stylesheetLink } from './tags.ts';

const isForPaper = (document: AsciidocDocument): boolean =>
  (text(rootOf(document), 'filetype') ?? 'html') !== 'html';

/** A PDF runs no script, and a preview in a page would show a plain frame before one had run. */
export function isBuild(document: AsciidocDocument): boolean {
  if (isForPaper(document)) return true;
  const mode = text(document, 'vermeil-mode');
  return mode ? mode === 'build' : !inNode();
}

/** A paginator reads stylesheets itself, and does not know all the CSS that a browser does. */
const hasInlineStyles = (document: AsciidocDocument): boolean =>
  isForPaper(document) || text(document, 'vermeil-css') === 'style';

/** The CSS that blocks from build mode need: the theme, line numbers and marks. */
export const stylesheet = (theme = 'default'): string =>
  `${theme === 'none' ? '' : themeCss(theme)}${BLOCKS_CSS}`;

/** A paginator takes the alternative text in a number's `content` for a mistake, and shows nothing. */
const PAPER_CSS = '.vermeil .vermeil-number::before { content: attr(data-number) }\n';

export function stylesheetTag(document: AsciidocDocument, theme: string): string {
  if (hasInlineStyles(document) && theme !== 'none') return '';
  if (isForPaper(document)) return htmlInliner.style(stylesheet(theme) + PAPER_CSS);
  const isLinked = document.hasAttribute('linkcss') && !document.hasAttribute('vermeildir');
  const folder = isLinked && !document.hasAttribute('vermeil-embed') && assetFolder(document);
  if (!folder) return htmlInliner.style(stylesheet(theme));
  folder.write(`${theme}.css`, stylesheet(theme));
  return stylesheetLink({ href: `${folder.address}${theme}.css` });
}

export function colourBlock(
  { pre, code, content }: BlockMarkup,
  plan: BlockPlan,
  document: AsciidocDocument,
  theme: string,
): BlockMarkup {
  const palette = hasInlineStyles(document) && theme !== 'none' ? paletteOf(theme) : undefined;
  const { guard, numbers, start } = plan;
  const request = requestOf(plan);
  const marked = allMarked(plan);
  let status = 'done';
  const onError = (error: Error) => {
    status = 'plain';
    document.getLogger().warn(`a "${plan.name}" block stays plain: ${error.message}`);
  };
  const lex = (source: string) => lexNow(source, request);
  const built = buildHtml(content, { lex, guard, numbers, start, marked, palette, onError });
  return {
    pre: { ...pre, style: palette && tokenStyle(theme, '') },
    code: {
      ...code,
      class: [code.class, ...built.classes].join(' ').trim() || undefined,
      style: built.style,
      'data-vermeil': status,
    },
    // As on a page, a block with no language is left alone unless its lines are decorated.
    content: request !== 'plaintext' || numbers || marked ? built.html : content,
  };
}
