// From the `highlight` attribute to the ranges of `data-line`. ruby/highlight_ranges.rb does the same.

const RANGE = /^(?<not>!?)(?<from>\d*)(?:\.\.|-)(?<to>-?\d*)$/;

/** Asciidoctor reads a missing start as the first line, and a missing or negative end as the last. */
function toRange(entry: string): string {
  const range = RANGE.exec(entry)?.groups;
  // A single line, or a mistake that whatever marks the lines will report.
  if (!range) return entry;
  return `${range.not}${range.from || 1}-${range.to.startsWith('-') ? '' : range.to}`;
}

/** The ranges of each step. Steps have `|` between them, and most blocks have one. */
export const highlightSteps = (highlight: string): string[] =>
  highlight
    .replaceAll(' ', '')
    .split('|')
    .map((step) => step.split(/[,;]/).map(toRange).join(','));
