// LaTeX, with Rouge's command names: `\RG{k}{def}` in an `RG*` environment.
import type { TextToken } from '../engine/token-list.ts';
import { channels, toHex } from '../themes/colour.ts';
import { showControls } from './controls.ts';
import { withoutEscapes, type Tokens } from './lines.ts';
import { enclosed, linePrinter, printAll, type Printer } from './printer.ts';
import type { Style } from '../themes/theme.ts';
import { paletteOf, type ThemeChoice } from '../themes/themes.ts';
import { tokenNames } from '../themes/token-names.ts';

export interface TexOptions {
  /** The name of the command and the environment. By default, `RG`. */
  prefix?: string;
}

const COMMANDS: Record<string, string> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '`': 'textasciigrave',
  '|': 'textbar',
  '~': 'textasciitilde',
  '\t': 'tab',
};

const SPECIAL = /([#$%&_{}])|(["']|([-<>,])(?=\3))|( {2,})|[\\^`|~\t]/g;

const gap = (length: number): string => (length ? `\\hphantom{${'x'.repeat(length)}}` : '');

/** The empty groups keep quotes, `--` and `<<` from becoming ligatures. */
const escapeTex = (text: string): string =>
  showControls(text).replace(SPECIAL, (all, reserved, joining, _, spaces) => {
    if (reserved) return `\\${all}`;
    if (joining) return `${all}{}`;
    return spaces ? gap(all.length) : `{\\${COMMANDS[all]}}`;
  });

function prefixOf({ prefix = 'RG' }: TexOptions): string {
  if (/^[a-z]+$/i.test(prefix)) return prefix;
  throw new TypeError(`Vermeil: a TeX prefix must be letters only, not ${JSON.stringify(prefix)}`);
}

export function texLayout(options: TexOptions): Printer {
  const prefix = prefixOf(options);
  const write = ({ type, text }: TextToken): string => {
    const indent = text.search(/[^ ]|$/);
    const rest = escapeTex(text.slice(indent));
    return (
      gap(indent) + (rest && type && tokenNames.has(type) ? `\\${prefix}{${type}}{${rest}}` : rest)
    );
  };
  const lines = linePrinter((tokens) => tokens.map(write).join(''), {
    open: (line) => (line > 1 ? '\\newline%\n' : ''),
    close: () => '',
  });
  const body: Printer = { ...lines, print: (batch) => lines.print(withoutEscapes(batch)) };
  return enclosed(`\\begin{${prefix}*}%\n`, body, `%\n\\end{${prefix}*}%\n`);
}

export const tex = (tokens: Tokens, options: TexOptions = {}): string =>
  printAll(texLayout(options), tokens);

const xcolor = (colour: string): string => `{${toHex(channels(colour)).slice(1).toUpperCase()}}`;

function macroBody({ colour, background, bold, italic, underline }: Style): string {
  const wrappers = [
    background && `\\fboxsep=0pt\\colorbox[HTML]${xcolor(background)}`,
    bold && '\\textbf',
    italic && '\\textit',
    underline && '\\underline',
    colour && `\\textcolor[HTML]${xcolor(colour)}`,
  ];
  return wrappers.reduceRight<string>(
    (body, wrapper) => (wrapper ? `${wrapper}{${body}}` : body),
    '#1',
  );
}

/** The definitions that `tex` output needs in a preamble, after `\usepackage{xcolor}`. */
export function themeTex(theme: ThemeChoice = 'default', options: TexOptions = {}): string {
  const prefix = prefixOf(options);
  const { foreground, background, styles } = paletteOf(theme);
  const macro = (type: string) => `\\csname ${prefix}@tok@${type}\\endcsname`;
  return [
    `\\definecolor{${prefix}@fgcolor}{HTML}${xcolor(foreground)}`,
    `\\definecolor{${prefix}@bgcolor}{HTML}${xcolor(background)}`,
    `\\providecommand{\\tab}{${gap(4)}}`,
    `\\newcommand{\\${prefix}}[2]{{${macro('#1')}{#2}}}`,
    `\\newenvironment{${prefix}*}{\\par\\noindent\\ttfamily\\frenchspacing\\color{${prefix}@fgcolor}}{\\par}`,
    ...[...styles].map(
      ([type, style]) => `\\expandafter\\def${macro(type)}#1{${macroBody(style)}}`,
    ),
    '',
  ].join('%\n');
}
