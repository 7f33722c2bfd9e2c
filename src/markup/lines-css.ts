// A number sits at the start of its line, out of the flow, so it stays there when the line wraps.
// A marked line is an inline block, which adds no newline to copied text.

export const NUMBER_STYLE =
  'position:absolute;box-sizing:border-box;width:var(--vermeil-gutter);' +
  'margin-left:calc(-1*var(--vermeil-gutter));padding-right:1.5ch;text-align:right;' +
  'white-space:pre;font-style:normal;font-weight:normal;-webkit-user-select:none;user-select:none';

export const LINE_STYLE =
  'display:inline-block;box-sizing:content-box;vertical-align:top;min-height:1lh;min-width:100%;' +
  'margin-left:calc(-1*var(--vermeil-gutter,0px));padding-left:var(--vermeil-gutter,0px)';

export const LINES_CSS = `
.vermeil .vermeil-lines { display: block; position: relative }
.vermeil .vermeil-numbered { padding-left: var(--vermeil-gutter) !important }
.vermeil .vermeil-number { ${NUMBER_STYLE} }
.vermeil-number::before { content: attr(data-number); content: attr(data-number) / '' }
.vermeil .vermeil-line { ${LINE_STYLE} }
.vermeil .hll { print-color-adjust: exact }
:where(.vermeil-number) { color: color-mix(in srgb, currentColor 65%, transparent) }
:where(.vermeil .hll) { background: rgb(255 200 0 / 0.2) }`;

/** The width of the gutter, for `--vermeil-gutter`. */
export const gutterWidth = (first: number, last: number): string =>
  `${Math.max(`${first}`.length, `${last}`.length) + 2}ch`;
