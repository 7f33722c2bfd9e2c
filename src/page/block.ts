// Decides whether a block needs work, and keeps what is known about each.
import { parseRequest } from '../engine/request.ts';
import { findLanguage } from '../languages/names.ts';
import { CALLOUT_CSS } from '../markup/callout-css.ts';
import { findGaps } from '../markup/callouts.ts';
import { Colouring } from '../markup/colouring.ts';
import { settings } from '../settings.ts';
import { colour } from './colour.ts';
import { isColoured, isOn, option, requestOf } from './find.ts';
import { release } from './hold.ts';
import { unpaint } from './paint.ts';
import { isText, read } from './read.ts';
import { adopt } from './sheets.ts';

export interface BlockResult {
  element: HTMLElement;
  /** The language's name, or what the block asked for if that is unknown. */
  language: string;
  /** `skipped` is for an element that names no language, opts out or is already coloured. */
  status: 'done' | 'plain' | 'skipped';
  /** Whether text past `maxLength` was left plain. */
  truncated: boolean;
  /** Why the block is plain. */
  error?: Error;
}

/** All that decides how a block looks, apart from its text. */
const wishesOf = (code: Element, request: string) => ({
  request,
  entry: findLanguage(parseRequest(request)[0]),
  maxLength: settings.maxLength,
  onToken: settings.onToken,
  numbers: isOn(option(code, 'line-numbers'), settings.lineNumbers),
  copy: isOn(option(code, 'copy'), settings.copy),
  start: option(code, 'start'),
  marked: option(code, 'line'),
});

export interface Block {
  readonly code: HTMLElement;
  readonly colouring: Colouring;
  readonly wishes: ReturnType<typeof wishesOf>;
  readonly large: boolean;
  /** The page's only text node, which painting detaches and a framework may go on writing to. */
  readonly source?: Text;
  /** What takes each feature off the block again. */
  readonly undo: Map<string, () => void>;
  result: Promise<BlockResult>;
  /** Whether the next call must try again, though nothing has changed. */
  failed?: boolean;
  /** A node of ours. It is gone if the page has set the same text again. */
  witness?: Node | null;
}

export const blocks = new WeakMap<Element, Block>();

export function strip({ code, undo }: Block): void {
  undo.forEach((step) => step());
  unpaint(code);
  blocks.delete(code);
  delete code.dataset.vermeil;
}

/** Rejects only when `signal` aborts. */
export async function highlightBlock(
  code: HTMLElement,
  signal?: AbortSignal,
): Promise<BlockResult> {
  const request = requestOf(code);
  let previous = blocks.get(code);
  if (request === undefined || (!previous && isColoured(code))) {
    release(code);
    if (previous) strip(previous);
    return { element: code, language: request ?? '', status: 'skipped', truncated: false };
  }
  const [text, markers] = read(code);
  const wishes = wishesOf(code, request);
  const large = text.length > settings.largeLength;
  if (previous) {
    const wished = Object.values(previous.wishes);
    if (previous.large !== large || Object.values(wishes).some((wish, at) => wish !== wished[at])) {
      strip(previous);
      previous = undefined;
    } else if (
      !previous.failed &&
      previous.colouring.text === text &&
      code.contains(previous.witness ?? code)
    ) {
      // The call that began this work may cancel it; this one has not.
      return previous.result.catch(() => (signal?.throwIfAborted(), highlightBlock(code, signal)));
    }
  }
  if (markers.length) adopt(code, CALLOUT_CSS);
  const only = code.firstChild === code.lastChild && code.firstChild;
  const block = {
    code,
    colouring: new Colouring(text, findGaps(text, markers, option(code, 'line-comment'))),
    wishes,
    large,
    source: only && isText(only) ? only : undefined,
    undo: previous?.undo ?? new Map(),
  } as Block;
  blocks.set(code, block);
  const isCurrent = () => blocks.get(code) === block;
  return (block.result = colour(block, isCurrent, signal).then(
    (result) => result ?? highlightBlock(code, signal),
  ));
}
