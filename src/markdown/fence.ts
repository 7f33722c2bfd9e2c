// A fenced block: what its info string asks for, and its coloured markup.
import { lexNow } from '../asciidoctor/lex-now.ts';
import { buildHtml } from '../format/block-html.ts';
import { readLabel } from '../languages/label.ts';
import { paletteOf, tokenStyle, type ThemeChoice } from '../themes/themes.ts';

export interface PluginOptions {
  /** Numbers the lines of every block that has a language. */
  lineNumbers?: boolean;
  /** Writes this theme as `style` attributes, for feeds and mail, instead of classes. */
  inlineTheme?: ThemeChoice;
}

export interface Fence {
  label: string;
  numbers: boolean;
  start: number;
  marked?: string;
}

export interface ColouredFence {
  pre: Record<string, string | undefined>;
  code: Record<string, string | undefined>;
  /** The inner HTML of `code`. */
  html: string;
}

/** `none`, and what another plugin or a script will render. */
const LEFT_ALONE = /^(?:none|math|mermaid)$/i;
const QUOTED = /"[^"]*"|'[^']*'/g;
const NUMBERS = /(?:^|\s)showLineNumbers(?:=(\S+))?(?!\S)/;

/** Throws for a bad option, so that it shows when the plugin is set up. */
export function checkOptions({ inlineTheme }: PluginOptions): void {
  if (inlineTheme !== undefined) paletteOf(inlineTheme);
}

export const firstLineNumber = (written: unknown): number =>
  /^-?\d+$/.test(String(written)) ? Number(written) : 1;

/** `meta` is what follows the label. Gives nothing for a block that is not ours. */
export function readFence(label: string, meta: string, options: PluginOptions): Fence | undefined {
  if (!label || LEFT_ALONE.test(label)) return;
  const words = meta.replace(QUOTED, '');
  const numbers = NUMBERS.exec(words);
  const asked = numbers ? numbers[1] !== 'false' : undefined;
  return {
    label,
    numbers: asked ?? options.lineNumbers ?? false,
    start: firstLineNumber(numbers?.[1]),
    // Together, since `{1, 3}` has a space. Lexer options end at the first.
    marked: readLabel(`${label.split('?')[0]} ${words}`).marked,
  };
}

/** `html` is the code, escaped, with any markup in it. Throws if it cannot be coloured. */
export function colourFence(html: string, fence: Fence, options: PluginOptions): ColouredFence {
  const { inlineTheme } = options;
  const built = buildHtml(html, {
    ...fence,
    palette: inlineTheme ? paletteOf(inlineTheme) : undefined,
    lex: (code) => lexNow(code, fence.label),
    onError(error) {
      throw error;
    },
  });
  return {
    // Without `highlight`, a site's Pygments rules stay off the block. The keyboard can scroll it.
    pre: { class: 'vermeil', style: inlineTheme && tokenStyle(inlineTheme, ''), tabindex: '0' },
    code: { class: built.classes.join(' '), style: built.style, 'data-vermeil': 'done' },
    html: built.html,
  };
}

export const staysPlain = ({ label }: Fence, error: unknown): string =>
  `a "${label}" block stays plain: ${(error as Error).message}`;
