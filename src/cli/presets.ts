// The formatters that `-f` names, and the options that `-F` gives them.
import { showControls } from '../format/controls.ts';
import * as layouts from '../format/html-layouts.ts';
import { html, htmlInline } from '../format/html.ts';
import type { Tokens } from '../format/lines.ts';
import { tokenPrinter, type Formatter, type Printer } from '../format/printer.ts';
import { raw } from '../format/raw.ts';
import { terminal256, terminalTruecolor } from '../format/terminal.ts';
import { texLayout, type TexOptions } from '../format/tex.ts';
import { tokenStyle } from '../themes/themes.ts';
import { parseQuery } from './flags.ts';
import { unknown } from './report.ts';

interface Options
  extends
    layouts.LinewiseOptions,
    layouts.LineHighlighterOptions,
    layouts.LineTableOptions,
    layouts.TableOptions,
    layouts.PygmentsOptions,
    TexOptions {
  theme: string;
  inlineTheme?: string;
  lineNumbers?: boolean;
  wrap?: boolean;
}

/** `inner` writes spans, with classes or with the styles of `inline_theme`. */
type Layout = (inner: Formatter, options: Options, code: string) => Printer;
type Preset = [layout: Layout, options?: string];

const eachToken = (formatter: (tokens: Tokens, options: Options) => string): Preset => [
  (_, options) => tokenPrinter((tokens) => formatter(tokens, options)),
];

/** A final line end starts no new line, and an empty text has one. */
function countLines(code: string): number {
  let count = code.endsWith('\n') ? 0 : 1;
  for (let at = code.indexOf('\n'); at >= 0; at = code.indexOf('\n', at + 1)) count++;
  return count;
}

const table: Layout = (inner, options, code) =>
  layouts.tableLayout(inner, options, countLines(code));

const pygments: Layout = (inner, options) => layouts.pygmentsLayout(tokenPrinter(inner), options);

const legacy: Layout = (inner, options, code) => {
  const { lineNumbers, wrap = true } = options;
  const body = lineNumbers ? table(inner, options, code) : tokenPrinter(inner);
  return wrap ? layouts.pygmentsLayout(body, options) : body;
};

const LINE_RANGE = /^ *!?\d+(?:(?:-|\.\.)\d*)? *$/;

const TABLE = 'inline_theme start_line table_class gutter_class code_class';

const PRESETS: Record<string, Preset> = {
  terminal256: eachToken(terminal256),
  'terminal-truecolor': eachToken(terminalTruecolor),
  plain: eachToken((tokens) => showControls(tokens.map(({ text }) => text).join(''))),
  html: eachToken(html),
  'html-inline': eachToken(htmlInline),
  'html-linewise': [layouts.linewiseLayout, 'inline_theme tag_name class'],
  'html-line-highlighter': [
    layouts.lineHighlighterLayout,
    'inline_theme highlight_lines highlight_line_class',
  ],
  'html-line-table': [layouts.lineTableLayout, `${TABLE} line_id line_class`],
  'html-table': [table, `${TABLE} line_format`],
  'html-pygments': [pygments, 'inline_theme css_class'],
  'html-legacy': [legacy, `${TABLE} line_format css_class line_numbers wrap`],
  tex: [(_, options) => texLayout(options), 'prefix'],
  raw: eachToken(raw),
  tokens: eachToken(raw),
  null: eachToken(raw),
};

/** A line number's place, such as `%03i` or `%2d`, which a query would decode as an escape. */
const LINE_NUMBER = /%(?=0?1?\d?[ids])/g;
const TAKES_LINE_NUMBER = /(?<=(?:^|&)(?:line_format|line_id|class)=)[^&]*/g;

const withLineNumbersKept = (query: string): string =>
  query.replace(TAKES_LINE_NUMBER, (format) => format.replace(LINE_NUMBER, '%25'));

function toOption([name, value]: [string, string]): [string, unknown] {
  const key = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  if (name === 'line_numbers' || name === 'wrap')
    return [key, !/^(?:0|false|no|off)$/i.test(value)];
  if (name === 'highlight_lines' && !value.split(/[,;]/).every((range) => LINE_RANGE.test(range))) {
    throw new Error(`highlight_lines must be like 1,3-5, not "${value}"`);
  }
  if (name !== 'start_line') return [key, value];
  if (/^-?\d+$/.test(value)) return [key, +value];
  throw new Error(`start_line must be a whole number, not "${value}"`);
}

/** Returns a function that makes the printer for a text. */
export function printerFor(name: string, query: string, theme: string): (code: string) => Printer {
  if (!Object.hasOwn(PRESETS, name)) throw unknown('formatter', name, Object.keys(PRESETS));
  const [layout, known] = PRESETS[name];
  const given = parseQuery(withLineNumbersKept(query), `${name} option`, known?.split(' ') ?? []);
  const options: Options = { theme, ...Object.fromEntries(Object.entries(given).map(toOption)) };
  const { inlineTheme } = options;
  const inner: Formatter = inlineTheme
    ? (tokens) => htmlInline(tokens, { theme: inlineTheme })
    : html;
  // A bad theme or option shows now, not after standard input has been read.
  tokenStyle(theme, '');
  layout(inner, options, ' ').print([{ type: '', text: ' ' }]);
  return (code) => layout(inner, options, code);
}
