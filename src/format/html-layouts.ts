// What the HTML formatters put around the code. The markup is Rouge's, so that its stylesheets apply.
import { attributeHtml, escapeHtml } from '../markup/escape.ts';
import { parseLineRanges } from '../markup/line-ranges.ts';
import { enclosed, linePrinter, type Formatter, type Printer } from './printer.ts';

export interface LinewiseOptions {
  tagName?: string;
  class?: string;
}

export interface LineHighlighterOptions {
  highlightLines?: readonly number[] | string;
  highlightLineClass?: string;
}

interface Numbering {
  startLine?: number;
  tableClass?: string;
  gutterClass?: string;
  codeClass?: string;
}

export interface LineTableOptions extends Numbering {
  lineId?: string;
  lineClass?: string;
}

export interface TableOptions extends Numbering {
  lineFormat?: string;
}

export interface PygmentsOptions {
  cssClass?: string;
}

const UNSELECTABLE = ['-moz-', '-ms-', '-webkit-', '']
  .map((by) => `${by}user-select: none;`)
  .join('');

const NUMBERS_IN_A_PART = 10_000;

export function openingTag(tag: string, attributes: Record<string, string>): string {
  const list = Object.entries(attributes).map(([name, value]) => attributeHtml(name, value));
  return `<${tag}${list.join('')}>`;
}

/** Puts the number in place of `%i`, `%d`, or a padded `%3i` or `%03i`. */
const numbered = (format: string, line: number): string =>
  format.replace(/%%|%(0?)(\d{0,2})[ids]/g, (all, zero: string, width: string) =>
    all === '%%' ? '%' : `${line}`.padStart(+width, zero || ' '),
  );

function firstLine({ startLine = 1 }: Numbering): number {
  if (Number.isSafeInteger(startLine)) return startLine;
  throw new TypeError(
    `Vermeil: startLine must be a whole number, not ${JSON.stringify(startLine)}`,
  );
}

export function linewiseLayout(inner: Formatter, options: LinewiseOptions): Printer {
  const { tagName = 'div', class: format = 'line-%i' } = options;
  if (!/^(?!(?:script|style)$)[a-z][a-z\d-]*$/i.test(tagName)) {
    throw new TypeError(`Vermeil: ${JSON.stringify(tagName)} cannot be the tag around a line`);
  }
  return linePrinter(inner, {
    open: (line) => openingTag(tagName, { class: numbered(format, line) }),
    close: () => `\n</${tagName}>`,
  });
}

export function lineHighlighterLayout(inner: Formatter, options: LineHighlighterOptions): Printer {
  const { highlightLines = [], highlightLineClass = 'hll' } = options;
  const listed = new Set<unknown>(highlightLines);
  const isMarked =
    typeof highlightLines === 'string'
      ? parseLineRanges(highlightLines)
      : (line: number) => listed.has(line);
  return linePrinter(inner, {
    open: (line) => (isMarked(line) ? openingTag('span', { class: highlightLineClass }) : ''),
    close: (line) => (isMarked(line) ? '\n</span>' : '\n'),
  });
}

/** What comes before the numbers, and between them and the code. */
function cellTags(options: Numbering, style?: { style: string }): [string, string] {
  const { gutterClass = 'rouge-gutter', codeClass = 'rouge-code' } = options;
  return [
    openingTag('td', { class: `${gutterClass} gl`, ...style }),
    `</pre></td>${openingTag('td', { class: codeClass })}<pre>`,
  ];
}

const ROW_END = '</pre></td></tr>';

const inTable = (tableClass: string, rows: Printer): Printer =>
  enclosed(`${openingTag('table', { class: tableClass })}<tbody>`, rows, '</tbody></table>');

export function lineTableLayout(inner: Formatter, options: LineTableOptions): Printer {
  const { tableClass = 'rouge-line-table', lineId = 'line-%i', lineClass = 'lineno' } = options;
  const offset = firstLine(options) - 1;
  const [gutter, code] = cellTags(options, { style: UNSELECTABLE });
  const open = (line: number): string => {
    const row = openingTag('tr', { id: numbered(lineId, offset + line), class: lineClass });
    return `${row}${gutter}<pre>${offset + line}${code}`;
  };
  return inTable(tableClass, linePrinter(inner, { open, close: () => `\n${ROW_END}` }));
}

/** The numbers come before the code, so the lines must have been counted. */
export function tableLayout(inner: Formatter, options: TableOptions, lineCount: number): Printer {
  const { tableClass = 'rouge-table', lineFormat = '%i' } = options;
  const first = firstLine(options);
  const [gutter, code] = cellTags(options);
  function* head(): Iterable<string> {
    yield `<tr>${gutter}<pre class="lineno">`;
    for (let done = 0; done < lineCount; done += NUMBERS_IN_A_PART) {
      const length = Math.min(lineCount - done, NUMBERS_IN_A_PART);
      const lines = Array.from({ length }, (_, index) => first + done + index);
      yield escapeHtml(lines.map((line) => `${numbered(lineFormat, line)}\n`).join(''));
    }
    yield code;
  }
  let lastText: string | undefined;
  return inTable(tableClass, {
    head: head(),
    print(batch) {
      if (!batch.length) return '';
      const html = inner(batch);
      // A parser drops a newline that directly follows <pre>, which would put the numbers out by one.
      const losesLine = lastText === undefined && lineCount > 1 && html.startsWith('\n');
      lastText = batch.at(-1)!.text;
      return losesLine ? `\n${html}` : html;
    },
    end: () => (lastText?.endsWith('\n') ? ROW_END : `\n${ROW_END}`),
  });
}

export function pygmentsLayout(
  code: Printer,
  { cssClass = 'codehilite' }: PygmentsOptions,
): Printer {
  const pre = openingTag('pre', { class: cssClass });
  return enclosed(`<div class="highlight">${pre}<code>`, code, '</code></pre></div>');
}
