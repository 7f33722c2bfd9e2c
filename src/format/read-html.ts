// Reads a block's converted HTML as src/page/read.ts reads its elements.
import { decodeHTML } from 'entities/decode';
import { markerKind, type Marker, type MarkerKind } from '../markup/callouts.ts';
import type { Markup, Stretch } from '../markup/lines.ts';

/** Markup to pass on as it is, or a stretch of the text to colour. */
export type Part = { html: string; isCallout?: boolean } | Stretch;

export interface HtmlReading extends Markup {
  markers: Marker[];
  parts: Part[];
}

const TAG = /<!--[^]*?-->|<(\/?)([a-z][\w-]*)(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^'"<>])*>/gi;
const VOID = /^(?:br|hr|img|input|wbr)$/;
const OPAQUE = /^(?:script|style|svg|textarea)$/;

const attributeOf = (tag: string) => (name: string) =>
  new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag)?.slice(1).join('');

export function readHtml(html: string): HtmlReading {
  const reading: HtmlReading = { text: '', markers: [], runs: [], barriers: [], parts: [] };
  const tags = new RegExp(TAG);
  let at = 0;
  let iconEnd = -1;
  let isLineStart = true;

  function addRun(text: string): void {
    const run = { start: reading.text.length, end: reading.text.length + text.length };
    reading.runs.push(run);
    reading.parts.push(run);
    reading.text += text;
    isLineStart = text.endsWith('\n');
  }

  /** Adds an element whose text is not to be coloured. */
  function addOpaque(whole: string, text: string, kind?: MarkerKind): void {
    if (isLineStart) addRun('');
    const start = reading.text.length;
    if (kind) reading.markers.push({ kind, start, end: start + text.length });
    else if (text !== '\n') reading.barriers.push(start);
    reading.parts.push({ html: whole, isCallout: !!kind });
    reading.text += text;
    isLineStart = text.endsWith('\n');
  }

  for (let match = tags.exec(html); match; match = tags.exec(html)) {
    if (match.index > at) addRun(decodeHTML(html.slice(at, match.index)));
    const { 0: tag, 1: closing, 2: written = '' } = match;
    const name = written.toLowerCase();
    const isAfterIcon = name === 'b' && match.index === iconEnd;
    const kind: MarkerKind | undefined = isAfterIcon ? 'icon' : markerKind(name, attributeOf(tag));
    if (name === 'br') addOpaque(tag, '\n');
    else if (closing || !(kind || OPAQUE.test(name))) {
      reading.barriers.push(reading.text.length);
      reading.parts.push({ html: tag });
    } else {
      const isEmpty = VOID.test(name) || tag.endsWith('/>');
      const close = isEmpty ? -1 : html.indexOf(`</${written}>`, tags.lastIndex);
      if (close >= 0) tags.lastIndex = close + `</${written}>`.length;
      const whole = html.slice(match.index, tags.lastIndex);
      addOpaque(whole, decodeHTML(whole.replace(TAG, '')), kind);
      if (kind && name === 'i') iconEnd = tags.lastIndex;
    }
    at = tags.lastIndex;
  }
  if (at < html.length) addRun(decodeHTML(html.slice(at)));
  return reading;
}
