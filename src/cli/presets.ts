// The formatters that `-f` names, and the options that `-F` gives them.
import { showControls } from '../format/controls.ts';
import * as format from '../format/index.ts';
import type { Tokens } from '../format/lines.ts';
import { parseQuery } from './flags.ts';
import { unknown } from './report.ts';

interface Options {
  theme?: string;
  inner?: format.Formatter;
  inlineTheme?: string;
  lineNumbers?: boolean;
  wrap?: boolean;
}

type Preset = [formatter: (tokens: Tokens, options: Options) => string, options?: string];

function legacy(tokens: Tokens, options: Options): string {
  const { inner = format.html, lineNumbers, wrap = true } = options;
  const body: format.Formatter = lineNumbers ? (code) => format.htmlTable(code, options) : inner;
  return wrap ? format.htmlPygments(tokens, { ...options, inner: body }) : body(tokens);
}

const LINE_RANGE = /^ *!?\d+(?:(?:-|\.\.)\d*)? *$/;

const TABLE = 'inline_theme start_line table_class gutter_class code_class';

const PRESETS: Record<string, Preset> = {
  terminal256: [format.terminal256],
  'terminal-truecolor': [format.terminalTruecolor],
  plain: [(tokens) => showControls(tokens.map(({ text }) => text).join(''))],
  html: [format.html],
  'html-inline': [format.htmlInline],
  'html-linewise': [format.htmlLinewise, 'inline_theme tag_name class'],
  'html-line-highlighter': [
    format.htmlLineHighlighter,
    'inline_theme highlight_lines highlight_line_class',
  ],
  'html-line-table': [format.htmlLineTable, `${TABLE} line_id line_class`],
  'html-table': [format.htmlTable, `${TABLE} line_format`],
  'html-pygments': [format.htmlPygments, 'inline_theme css_class'],
  'html-legacy': [legacy, `${TABLE} line_format css_class line_numbers wrap`],
  tex: [format.tex as Preset[0], 'prefix'],
  raw: [format.raw],
  tokens: [format.raw],
  null: [format.raw],
};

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

export function formatterFor(name: string, query: string, theme: string): format.Formatter {
  if (!Object.hasOwn(PRESETS, name)) throw unknown('formatter', name, Object.keys(PRESETS));
  const [formatter, known] = PRESETS[name];
  const given = parseQuery(query, `${name} option`, known?.split(' ') ?? []);
  const options: Options = { theme, ...Object.fromEntries(Object.entries(given).map(toOption)) };
  const { inlineTheme } = options;
  if (inlineTheme) options.inner = (tokens) => format.htmlInline(tokens, { theme: inlineTheme });
  // A bad theme or option shows now, not after standard input has been read.
  format.tokenStyle(theme, '');
  formatter([{ type: '', text: ' ' }], options);
  return (tokens) => formatter(tokens, options);
}
