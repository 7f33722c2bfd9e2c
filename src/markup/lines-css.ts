// Neither a number nor a mark is a block, so neither adds a newline to `innerText` or a selection.

const GUTTER = 'var(--vermeil-gutter,0px)';

/** Out of the flow, so that it stays at the start of its line when that wraps. */
export const NUMBER_STYLE =
  `position:absolute;box-sizing:border-box;width:${GUTTER};margin-left:calc(-1*${GUTTER});` +
  'padding-right:1.5ch;text-align:right;white-space:pre;font-style:normal;font-weight:normal;' +
  '-webkit-user-select:none;user-select:none';

const ACROSS_GUTTER = `margin-left:calc(-1*${GUTTER});padding-left:${GUTTER}`;

export const LINE_STYLE = `display:inline-block;box-sizing:content-box;vertical-align:top;min-height:1lh;min-width:100%;${ACROSS_GUTTER}`;

// `min-content` makes the code as wide as its longest line, so that a band spans all that scrolls.
// The parts of a line hide their own background behind their text, and the band inherits it.
export const LINES_CSS = `
.vermeil-lines.vermeil-lines { display: block; position: relative; isolation: isolate }
.vermeil-numbered { padding-left: ${GUTTER} !important }
code.vermeil-marked { box-sizing: border-box; min-width: min-content }
:where(pre:has(> .vermeil-marked)) { overflow-x: auto }
.vermeil .vermeil-number { ${ACROSS_GUTTER}; -webkit-user-select: none; user-select: none }
.vermeil-number::before { content: attr(data-number); content: attr(data-number) / ''; ${NUMBER_STYLE} }
.vermeil .vermeil-line { ${LINE_STYLE} }
.vermeil .hll:is(.vermeil-band, .vermeil-rest) { display: inline; background-clip: text !important }
.vermeil-band::before {
  content: ''; position: absolute; left: 0; right: 0; z-index: -1; height: 1lh; background-color: inherit;
}
.vermeil .hll { print-color-adjust: exact }
:where(.vermeil-number) { color: color-mix(in srgb, currentColor 65%, transparent) }
@layer vermeil { :where(.vermeil .hll) { background: rgb(255 200 0 / 0.2) } }
@media (forced-colors: active) {
  .vermeil-line, .vermeil-band::before { outline: 2px solid Highlight; outline-offset: -2px }
}`;

/** The width of the gutter, for `--vermeil-gutter`. */
export const gutterWidth = (first: number, last: number): string =>
  `${Math.max(`${first}`.length, `${last}`.length) + 2}ch`;
