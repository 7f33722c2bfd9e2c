// The token hook, as the page and the string functions both apply it.
import type { TextToken } from '../engine/token-list.ts';
import type { HookedToken, TokenHook } from '../settings.ts';
import { warn } from '../warn.ts';
import { attributeHtml, escapeHtml } from '../markup/escape.ts';

export type { HookedToken, TokenHook };

export interface Piece {
  /** Empty for bare text. */
  tag: '' | 'a' | 'span';
  text: string;
  attributes: [name: string, value: string][];
}

const SAFE_ATTRIBUTE = /^(?:id|lang|rel|role|tabindex|target|title|(?:aria|data)-[a-z\d-]+)$/;

/** A hook usually takes `href` from the code, which must not become a script. */
function isSafeLink(href: string): boolean {
  const base = 'https://relative.invalid';
  return URL.canParse(href, base) && /^(?:https?|ftp|mailto):/.test(new URL(href, base).protocol);
}

function toPiece({ type, text, href, attributes = {} }: HookedToken): Piece {
  const list: Piece['attributes'] = type ? [['class', type]] : [];
  const linked = href !== undefined && isSafeLink(href);
  if (linked) list.push(['href', href]);
  else if (href !== undefined) warn('onToken: a link must be relative, http, ftp or mailto');
  for (const [name, value] of Object.entries(attributes)) {
    if (SAFE_ATTRIBUTE.test(name)) list.push([name, String(value)]);
    else warn(`onToken: the attribute "${name}" is not allowed`);
  }
  if (linked) return { tag: 'a', text, attributes: list };
  return { tag: list.length ? 'span' : '', text, attributes: list };
}

export function applyHook(token: TextToken, hook: TokenHook, language: string): Piece[] {
  const parts = hook({ ...token }, language) ?? [token];
  if (parts.map((part) => part.text).join('') === token.text) {
    return parts.filter((part) => part.text).map(toPiece);
  }
  warn('onToken: a result that changes the text is ignored');
  return [toPiece(token)];
}

export function hookedHtml(tokens: TextToken[], hook: TokenHook, language: string): string {
  return tokens
    .flatMap((token) => applyHook(token, hook, language))
    .map(({ tag, text, attributes }) => {
      const list = attributes.map(([name, value]) => attributeHtml(name, value));
      return tag ? `<${tag}${list.join('')}>${escapeHtml(text)}</${tag}>` : escapeHtml(text);
    })
    .join('');
}
