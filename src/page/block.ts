// A block's life. Its DOM is in surface.ts.
//
//   waiting ──highlight()──▶ lexing ──▶ painted, or plain if the attempt fails
//      ▲                       │              │
//      ├── it is cancelled ────┘              │
//      └── its text or its wishes change ─────┘
import type { Label } from '../languages/label.ts';
import type { Overdue } from '../platform/deadline.ts';
import { forgetFailures } from '../worker/client.ts';
import { Attempt } from './attempt.ts';
import type { FeatureLoader, Host } from './feature.ts';
import { preOf } from './find.ts';
import { makeFocusable } from './focus.ts';
import { hold, release } from './hold.ts';
import { languageOf } from './language.ts';
import { lexSurface } from './lex-surface.ts';
import { setClass } from './nodes.ts';
import { announce, showResult, type BlockResult } from './report.ts';
import { linkTheme } from './sheets.ts';
import { suitsHighlightClass } from './site-styles.ts';
import { Surface } from './surface.ts';
import { areSame, wishesOf, type Wishes } from './wishes.ts';

/** So many appends, with no pause of so many milliseconds between them, make a stream. */
const STREAM_APPENDS = 3;
const STREAM_PAUSE = 500;

export class Block implements Host {
  readonly code: HTMLElement;
  readonly surface: Surface;
  wishes: Wishes;
  language?: Label;

  #state: 'waiting' | 'lexing' | 'painted' | 'plain' = 'waiting';
  #attempt?: Attempt;
  /** What the page was last told. */
  #result?: BlockResult;
  /** Whether the text has changed since the latest pass over it began. */
  #isEdited = false;
  #appends = 0;
  #pauseTimer?: ReturnType<typeof setTimeout>;
  readonly #loadFeatures: FeatureLoader;

  constructor(code: HTMLElement, label: string, loadFeatures: FeatureLoader) {
    this.code = code;
    this.wishes = wishesOf(code, label);
    this.#loadFeatures = loadFeatures;
    this.surface = new Surface(code, {
      onEdit: (isAppend) => this.#noteEdit(isAppend),
      onTouch: () => this.#repair(),
      onError: (error) => this.#fail(error),
    });
  }

  get isStreaming(): boolean {
    return this.#appends >= STREAM_APPENDS;
  }

  /** Lets the next call try again after a failure, unless the language is unknown. */
  allowRetry(): void {
    const isUnknown = this.language && !this.language.entry;
    if (this.#state === 'plain' && !isUnknown) this.#state = 'waiting';
  }

  /** Brings the block up to date. Gives nothing if the attempt was cancelled, by whoever. */
  async highlight(label: string, signal?: AbortSignal): Promise<BlockResult | undefined> {
    const wishes = wishesOf(this.code, label);
    this.surface.sync();
    if (!areSame(wishes, this.wishes)) {
      this.wishes = wishes;
      this.language = undefined;
      this.#appends = 0;
      this.#cancel();
    }
    this.#repair();
    if (this.#state === 'lexing') {
      // If the text has changed since, that attempt ends as `waiting`, and one more serves everyone.
      const result = await this.#attempt!.outcome;
      if (!result) return;
    }
    if (this.#state === 'waiting' && !signal?.aborted) this.#start(signal);
    return this.#attempt?.outcome;
  }

  /** Takes off all but the classes and the label. The block is not used again. */
  clear(): void {
    clearTimeout(this.#pauseTimer);
    this.surface.clear();
    this.#cancel();
    this.#result = undefined;
    delete this.code.dataset.vermeil;
  }

  #start(callers?: AbortSignal): void {
    this.#state = 'lexing';
    this.#attempt = new Attempt(linkTheme(this.code));
    const { signal } = this.#attempt;
    callers?.addEventListener('abort', () => this.#cancel(), { signal });
    this.#work(signal).catch((error) => {
      if (!signal.aborted) this.#fail(error);
    });
  }

  /** An attempt, from start to finish. */
  async #work(signal: AbortSignal): Promise<void> {
    await this.#colour(signal);
    // Text that changed meanwhile gets one more pass. A stream could keep a loop going for ever.
    if (this.#isEdited) await this.#colour(signal);
    signal.throwIfAborted();
    this.#finish();
  }

  async #colour(signal: AbortSignal): Promise<void> {
    const { code, surface, wishes } = this;
    this.#isEdited = false;
    if (surface.colouring.text.length > wishes.largeLength && !surface.isCut) hold(code);

    const language = await languageOf(wishes.label, surface.colouring.code);
    signal.throwIfAborted();
    this.language = language;

    const features = await this.#loadFeatures(this);
    signal.throwIfAborted();
    surface.attach(features, this);
    this.#repair();
    release(code);

    await lexSurface(surface, language, wishes.maxLength, signal);
    await Promise.all(surface.features.map((feature) => feature.shown));
    signal.throwIfAborted();
  }

  #cancel(): void {
    this.#state = 'waiting';
    this.#attempt?.end();
    this.#attempt = undefined;
    release(this.code);
  }

  /** The one way in which a block fails. */
  #fail(reason: unknown): void {
    const error: Overdue = reason instanceof Error ? reason : new Error(`${reason}`);
    release(this.code);
    this.surface.setTokens();
    // A token hook can throw long after the attempt, when a slice comes into view.
    if (this.#state !== 'lexing') this.#attempt = new Attempt();
    this.#finish(error);
    const tryAgain = () => {
      if (this.#result?.error !== error) return;
      forgetFailures();
      this.allowRetry();
      void this.highlight(this.wishes.label);
    };
    error.arrival?.then(tryAgain, () => {});
  }

  #finish(error?: Error): void {
    const { code, surface, wishes } = this;
    const language = this.language?.name ?? wishes.label;
    const truncated = surface.colouring.code.length > wishes.maxLength;
    this.#result = { element: code, language, status: error ? 'plain' : 'done', truncated, error };
    if (this.#isEdited) this.#state = 'waiting';
    else this.#state = error ? 'plain' : 'painted';
    this.#attempt!.end(this.#result);
    this.#repair();
    makeFocusable(code);
    if (this.#appends) this.#awaitPause();
    announce(this.#result, wishes.maxLength);
  }

  #noteEdit(isAppend: boolean): void {
    this.#isEdited = true;
    this.#appends = isAppend ? this.#appends + 1 : 0;
    if (this.#state !== 'lexing') this.#state = 'waiting';
    if (isAppend) return;
    // If no one asks for new colours, the old ones would stay on text that they do not fit.
    queueMicrotask(() => {
      if (this.#state === 'waiting' && this.#attempt) this.surface.setTokens();
    });
  }

  /** Features take short cuts in a stream. Once it pauses, the block is painted as any other. */
  #awaitPause(): void {
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = setTimeout(() => {
      if (this.#state === 'lexing') return;
      const tookShortCuts = this.isStreaming && this.surface.isCut;
      this.#appends = 0;
      if (!tookShortCuts) return;
      this.#state = 'waiting';
      void this.highlight(this.wishes.label);
    }, STREAM_PAUSE);
  }

  /** Puts back what the page may have removed, and changes nothing that is right. */
  #repair(): void {
    const { code, surface } = this;
    const pre = preOf(code);
    if (suitsHighlightClass(code)) setClass(pre, 'highlight');
    setClass(pre, 'vermeil');
    if (this.#result) showResult(this.#result);
    surface.repair();
  }
}
