// Reads a block's converted HTML as src/page/read.ts reads its elements.
import { decodeHTML } from 'entities/decode';
import { markerKind, type Marker, type MarkerKind } from '../markup/callouts.ts';

/** Markup to pass on as it is, or a stretch of the text to colour. */
export type Part =
  | { html: string; /** 1 opens an element and -1 closes one. */ depth: number; endsLine?: boolean }
  | { start: number; end: number };

const TAG = /<!--[^]*?-->|<(\/?)([a-z][\w-]*)(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^'"<>])*>/gi;
const VOID = /^(?:br|hr|img|input|wbr)$/;
const OPAQUE = /^(?:script|style|svg|textarea)$/;

const attributeOf = (tag: string) => (name: string) =>
  new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag)?.slice(1).join('');

export function readHtml(html: string): { text: string; markers: Marker[]; parts: Part[] } {
  const markers: Marker[] = [];
  const parts: Part[] = [];
  const tags = new RegExp(TAG);
  let text = '';
  let at = 0;
  let iconEnd = -1;
  const addText = (end: number) => {
    const start = text.length;
    text += decodeHTML(html.slice(at, end));
    if (text.length > start) parts.push({ start, end: text.length });
  };
  for (let match; (match = tags.exec(html)); at = tags.lastIndex) {
    addText(match.index);
    const [tag, closing, written = ''] = match;
    const name = written.toLowerCase();
    const opens = !!name && !closing && !VOID.test(name) && !tag.endsWith('/>');
    const afterIcon = name === 'b' && match.index === iconEnd;
    const kind: MarkerKind | undefined = afterIcon ? 'icon' : markerKind(name, attributeOf(tag));
    if (closing || !(kind || OPAQUE.test(name))) {
      parts.push({ html: tag, depth: closing ? -1 : +opens, endsLine: name === 'br' });
      if (name === 'br') text += '\n';
      continue;
    }
    const close = opens ? html.indexOf(`</${written}>`, tags.lastIndex) : -1;
    if (close >= 0) tags.lastIndex = close + written.length + 3;
    const whole = html.slice(match.index, tags.lastIndex);
    const start = text.length;
    text += decodeHTML(whole.replace(TAG, ''));
    parts.push({ html: whole, depth: 0 });
    if (kind) markers.push({ kind, start, end: text.length });
    if (kind && name === 'i') iconEnd = tags.lastIndex;
  }
  addText(html.length);
  return { text, markers, parts };
}
