// How a block tells the page what became of it.
import { warn } from '../warn.ts';
import { preOf } from './find.ts';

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

/** Sets a block's state and label, and changes nothing that is right. */
export function showResult({ element, language, status }: BlockResult): void {
  const pre = preOf(element);
  const { dataset } = pre;
  // Of several blocks in one `pre`, the first gives the label.
  const isFirst = (pre.querySelector('code') ?? pre) === element;
  if (element.dataset.vermeil !== status) element.dataset.vermeil = status;
  const isOursToWrite = !dataset.lang || dataset.lang === dataset.vermeilLabel;
  if (isFirst && isOursToWrite && dataset.lang !== language) {
    dataset.lang = language;
    dataset.vermeilLabel = language;
  }
}

export function announce(result: BlockResult, maxLength: number): void {
  const { element, language, error, truncated } = result;
  if (error) warn(`a "${language}" block stays plain: ${error.message}`, element);
  else if (truncated) warn(`text past maxLength (${maxLength}) stays plain`, element);
  const event = { detail: result, bubbles: true, composed: true };
  element.dispatchEvent(new CustomEvent(`vermeil:${error ? 'error' : 'highlight'}`, event));
}
