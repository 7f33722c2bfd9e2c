// One attempt at a block: load what it needs, lex it, paint it and report.
import { parseRequest } from '../engine/request.ts';
import { guessLanguage } from '../languages/guess-language.ts';
import { findLanguage } from '../languages/names.ts';
import { warn } from '../warn.ts';
import { lex, warmUp } from '../worker/client.ts';
import type { Block, BlockResult } from './block.ts';
import { holders, labels } from './find.ts';
import { makeFocusable } from './focus.ts';
import { hold, release } from './hold.ts';
import { paint, unpaint } from './paint.ts';
import { read } from './read.ts';
import { linkTheme } from './sheets.ts';
import { undoSiteRules } from './site-rules.ts';

const STALE = {};

/** Gives nothing if the block changed meanwhile. A large block goes on lexing after it resolves. */
export function colour(
  block: Block,
  isCurrent: () => boolean,
  signal?: AbortSignal,
): Promise<BlockResult | void> {
  const { code, colouring, wishes, large } = block;
  const pre = holders(code)[1];
  const truncated = colouring.code.length > wishes.maxLength;
  const [name, options] = parseRequest(wishes.request);
  const theme = linkTheme(code);
  let language = name;
  let resolve: (result: Promise<BlockResult> | void) => void;

  function report(error?: Error): void {
    const status = error ? 'plain' : 'done';
    const result: BlockResult = { element: code, language, status, truncated, error };
    if (error) warn(`a "${language}" block stays plain: ${error.message}`, code);
    else if (truncated) warn(`text past maxLength (${wishes.maxLength}) stays plain`, code);
    block.witness = code.lastChild;
    code.dataset.vermeil = status;
    if (pre.dataset.lang === labels.get(pre)) labels.set(pre, (pre.dataset.lang = language));
    makeFocusable(code);
    const event = { detail: result, bubbles: true, composed: true };
    code.dispatchEvent(new CustomEvent(`vermeil:${error ? 'error' : 'highlight'}`, event));
    resolve((block.result = theme.then(() => result)));
  }

  function check(reread?: unknown): void {
    signal?.throwIfAborted();
    if (!isCurrent() || (reread && read(code)[0] !== colouring.text)) throw STALE;
  }

  async function work(): Promise<void> {
    // A block that has slices already is cheap to lay out, and must not blink.
    if (large && !block.undo.has('view')) hold(code);
    if (!name) language = (await guessLanguage({ code: colouring.code })) ?? 'plaintext';
    const entry = findLanguage(language);
    warmUp(language);
    language = entry?.name ?? language;
    const [lines, copy, hook, views] = await Promise.all([
      (wishes.numbers || wishes.marked) && import('./lines.ts'),
      wishes.copy && import('./copy.ts'),
      wishes.onToken && import('./hook.ts'),
      large && import('./large.ts'),
    ]);
    check(lines || views);
    pre.classList.add('highlight', 'vermeil');
    undoSiteRules(pre);
    const render = hook && hook.hookRenderer(wishes.onToken!, language);
    const numberer = lines ? lines.createNumberer(block) : undefined;
    const view = views && views.createView(block, report, render, numberer);
    if (!view) numberer?.apply(code);
    if (copy) copy.addCopyButton(block, language);
    release(code);
    if (!entry) throw new Error('the language is unknown');
    for await (const [{ pairs, classes }, fresh] of lex(colouring.code, entry, options)) {
      check();
      colouring.add(pairs, classes, fresh);
      if (view) view.update();
    }
    if (view) return;
    check(true);
    paint(code, colouring, 0, render);
    report();
  }

  return new Promise((settle, reject) => {
    resolve = settle;
    // A view that a later attempt replaces will never report.
    block.undo.get('pending')?.();
    block.undo.set('pending', settle);
    work().catch((error) => {
      block.failed = !!wishes.entry || error === STALE || signal?.aborted;
      if (isCurrent() && error !== STALE) release(code);
      if (signal?.aborted) return reject(signal.reason);
      if (error === STALE || !isCurrent()) return resolve();
      colouring.add(new Int32Array(), [], true);
      unpaint(code, 'token');
      report(error instanceof Error ? error : new Error(error));
    });
  });
}
