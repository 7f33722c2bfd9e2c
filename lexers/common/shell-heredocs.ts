/** A heredoc's operator, the space after it and its delimiter word, as three groups. */
export const heredocOpener =
  /(<<-?)([ \t]*(?:\\\n[ \t]*)?)((?:[^\s|&;()<>'"\\`-]|\\.|'[^'\n]*'|"[^"\n]*")(?:[^\s|&;()<>'"\\`]|\\.|'[^'\n]*'|"[^"\n]*")*)/;

export interface Heredoc {
  delimiter: string;
  /** Whether `<<-` lets tabs come before the closing delimiter. */
  indented: boolean;
  /** Whether quoting the delimiter has turned expansion off. */
  literal: boolean;
}

export const heredocOf = (operator: string, word: string): Heredoc => ({
  delimiter: word.replace(/['"\\]/g, ''),
  indented: operator === '<<-',
  literal: /['"\\]/.test(word),
});

/**
 * Where the closing delimiter starts, or -1. A `lenient` search also takes one that a document has
 * indented, or that a parenthesis follows.
 */
export function findDelimiter(text: string, from: number, heredoc: Heredoc, lenient = false) {
  const strictMargin = heredoc.indented ? /\t*/y : /(?:)/y;
  const margin = lenient ? /[ \t]*/y : strictMargin;
  const ending = lenient ? /[ \t]*$|\)/my : /$/my;
  for (let line = from; line >= from && line < text.length; line = text.indexOf('\n', line) + 1) {
    margin.lastIndex = line;
    margin.test(text);
    ending.lastIndex = margin.lastIndex + heredoc.delimiter.length;
    if (text.startsWith(heredoc.delimiter, margin.lastIndex) && ending.test(text)) {
      return margin.lastIndex;
    }
  }
  return -1;
}
