// Follows a live page: blocks that are added, changed or streamed into.
import { findBlocks, highlightBlocks, type PageOptions } from './all.ts';
import { blocks } from './block.ts';
import { BLOCKS, labels } from './find.ts';
import { isText, own, read } from './read.ts';

const WATCHED = ['class', 'data-lang', 'data-line-numbers', 'data-start', 'data-line', 'data-copy'];

const isOurs = (node: Node): boolean =>
  isText(node) || (own.has(node) && [...node.childNodes].every(isOurs));

/** Sets a block's text. If that only adds to it, the painted nodes stay, so nothing flashes. */
function setText(code: Element, painted: Node[], text: string): void {
  const before = painted.map((node) => node.textContent).join('');
  if (!text.startsWith(before)) return code.replaceChildren(text);
  if (painted[0]?.parentNode !== code) {
    code.replaceChildren();
    for (const node of painted) code.append(node);
  }
  code.append(text.slice(before.length));
}

export function follow(root: NonNullable<PageOptions['root']>, signal: AbortSignal): void {
  const changed = new Set<HTMLElement>();
  const running = new Set<HTMLElement>();
  /** Text nodes that a framework may write to after painting has detached them, and their blocks. */
  const sources = new WeakMap<Node, HTMLElement>();

  function watchSource(code: HTMLElement, source?: Node | null): void {
    if (!source || !isText(source)) return;
    sources.set(source, code);
    observer.observe(source, { characterData: true });
  }

  /** Our own painting is reported too, and must not start another round. */
  function isUnchanged(code: HTMLElement): boolean {
    const block = blocks.get(code);
    return (
      !!block && code.contains(block.witness ?? code) && block.colouring.text === read(code)[0]
    );
  }

  function notice(records: MutationRecord[]): void {
    const touched = new Set<HTMLElement>();
    /** For each block, the painted nodes that `textContent = …` has thrown away. */
    const discarded = new Map<HTMLElement, Node[]>();
    for (const { type, target, addedNodes, removedNodes, attributeName, oldValue } of records) {
      const owner = sources.get(target);
      const element = (target.nodeType === 1 ? target : target.parentElement) as Element | null;
      const code = element?.closest<HTMLElement>(BLOCKS);
      if (owner && !element) {
        setText(owner, [...owner.childNodes], target.textContent!);
        changed.add(owner);
      } else if (type === 'attributes') {
        if (element!.matches('pre,code') && isPagesChange(element!, attributeName!, oldValue)) {
          for (const found of findBlocks(element!)) changed.add(found);
        }
      } else if (code) {
        touched.add(code);
        const removed = [...removedNodes];
        const wasPainted = target === code && removed.some((node) => own.has(node));
        if (wasPainted && addedNodes.length === 1 && removed.every(isOurs))
          discarded.set(code, removed);
      } else {
        for (const node of addedNodes) {
          if (node.nodeType === 1)
            for (const found of findBlocks(node as Element)) changed.add(found);
        }
      }
    }
    for (const [code, painted] of discarded) {
      const only = code.firstChild;
      if (only !== code.lastChild || !only || !isText(only)) continue;
      setText(code, painted, only.data);
      watchSource(code, only);
    }
    observer.takeRecords();
    for (const code of touched) if (!isUnchanged(code)) changed.add(code);
    flush();
  }

  /** A block has one attempt under way at most; changes meanwhile make one more. */
  function flush(): void {
    const ready = [...changed].filter((code) => !running.has(code));
    for (const code of ready) changed.delete(code);
    const live = ready.filter((code) => root.contains(code));
    if (signal.aborted || !live.length) return;
    for (const code of live) {
      running.add(code);
      watchSource(code, code.childNodes.length === 1 ? code.firstChild : blocks.get(code)?.source);
    }
    const next = () => {
      for (const code of live) running.delete(code);
      flush();
    };
    highlightBlocks(live, signal).then(next, next);
  }

  const observer = new MutationObserver(notice);
  if (signal.aborted) return;
  signal.addEventListener('abort', () => observer.disconnect());
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: WATCHED,
    attributeOldValue: true,
  });
  for (const code of findBlocks(root)) changed.add(code);
  flush();
}

/** Tells the page's changes to an attribute from the classes and the label that we add. */
function isPagesChange(element: Element, name: string, old: string | null): boolean {
  const value = element.getAttribute(name);
  if (value === old) return false;
  if (name === 'data-lang') return value !== labels.get(element);
  if (name !== 'class') return true;
  const theirs = (classes: string | null) => classes?.match(/(?:lang(?:uage)?-|no-?highlight)\S*/g);
  return `${theirs(value)}` !== `${theirs(old)}`;
}
