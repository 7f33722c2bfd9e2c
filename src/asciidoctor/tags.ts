// HTML tags, with their values escaped.
import { attributeHtml } from '../markup/escape.ts';

export type Attributes = Record<string, string | undefined>;

export const attributesHtml = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : attributeHtml(name, `${value}`)))
    .join('');

export const scriptTag = (attributes: Attributes, source = ''): string =>
  `<script${attributesHtml(attributes)}>${source}</script>`;

export const stylesheetLink = (attributes: Attributes): string =>
  `<link rel="stylesheet"${attributesHtml(attributes)}/>`;

/** Writes a file's contents into a page. */
export interface Inliner {
  script(source: string, attributes?: Attributes): string;
  style(css: string, attributes?: Attributes): string;
}

/**
 * A script ends at `</script`, unless `<!--` and `<script` came before it. An escaped `s` hides both
 * tags, and means the same in a string, a pattern and a name.
 */
const hideScriptTags = (source: string): string =>
  source.replace(
    /(?<=<\/?)s(?=cript[\s/>])/gi,
    (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`,
  );

export const htmlInliner: Inliner = {
  script: (source, attributes = {}) => scriptTag(attributes, hideScriptTags(source)),
  style: (css, attributes = {}) => `<style${attributesHtml(attributes)}>\n${css}</style>`,
};

const dataUrl = (type: string, contents: string): string =>
  `data:${type};charset=utf-8;base64,${Buffer.from(contents).toString('base64')}`;

/** XHTML is parsed as XML or as HTML, depending on its file's name. No raw script suits both. */
export const xhtmlInliner: Inliner = {
  script: (source, attributes) =>
    scriptTag({ src: dataUrl('text/javascript', source), ...attributes }),
  style: (css, attributes) => stylesheetLink({ href: dataUrl('text/css', css), ...attributes }),
};
