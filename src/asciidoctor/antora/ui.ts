// Fits Vermeil into Antora's default UI, and those that derive from it.

/**
 * The UI's toolbox makes room for our button, line numbers get back the padding that their gutter
 * replaces, and callouts keep the UI's outline.
 */
export const UI_CSS = `.doc .vermeil .vermeil-copy { top: 0.25rem; right: 0.5rem }
.doc .vermeil[data-copy] .source-toolbox { margin-right: 4.5rem }
.doc .vermeil > .vermeil-numbered { border-left: 0.5rem solid transparent }
.doc .vermeil .conum[data-value] { color: inherit !important; background: none }
`;

const HIGHLIGHT_JS =
  /<script\b[^>]*\ssrc=["']?[^"'\s>]*\/vendor\/highlight[\w.-]*\.js\b[^>]*><\/script>\n?/g;
const START_CALL = /<script>\s*hljs\.\w+\(\);?\s*<\/script>\n?/g;

/** A block that a template or a passthrough wrote for highlight.js. */
const ITS_OWN_BLOCK = /<code\b[^>]*\sclass="(?:[^"]* )?hljs[ "]/;

/** Takes the UI's highlighter out of a page that has no work for it. */
export const withoutHighlightJs = (html: string): string =>
  ITS_OWN_BLOCK.test(html) ? html : html.replace(HIGHLIGHT_JS, '').replace(START_CALL, '');
