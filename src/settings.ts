import type { TextToken } from './engine/token-list.ts';

/** A token, or a part of one. With `href` it becomes a link instead of a span. */
export interface HookedToken extends TextToken {
  href?: string;
  attributes?: Record<string, string>;
}

/** Returns what stands in the token's place, with the same text in all, or nothing to keep it. */
export type TokenHook = (token: TextToken, language: string) => HookedToken[] | undefined | void;

/** What `configure()` takes. On the script tag, `maxLength` is `data-max-length`, and so on. */
export interface Settings {
  /** The folder that holds a copy of `dist/`. By default, the script's own. */
  baseUrl: string;
  /** A theme's name, a light and a dark one with a comma between, or `none`. */
  theme: string;
  /** For the scripts and stylesheets that are added. By default, the script tag's own. */
  nonce: string;
  /** False lexes on the main thread. */
  worker: boolean;
  /** Characters past this many stay plain. */
  maxLength: number;
  /** A block with more characters than this is painted only near the viewport. */
  largeLength: number;
  /** Milliseconds to wait for a file, for the worker, or for a lexer to make progress. */
  timeout: number;
  /** Number the lines of every block. */
  lineNumbers: boolean;
  /** Give every block a copy button. */
  copy: boolean;
  /** Guess the language of blocks that name none. */
  guess: boolean;
  /** Also colour `code` outside `pre`, where it names a language. */
  inline: boolean;
  /** Log each rule that applies, with its state, to the console. */
  debug: boolean;
  onToken?: TokenHook;
}

export const settings: Settings = {
  baseUrl: '',
  theme: 'default',
  nonce: '',
  worker: true,
  maxLength: 5e7,
  largeLength: 5e4,
  timeout: 5e3,
  lineNumbers: false,
  copy: false,
  guess: false,
  inline: false,
  debug: false,
};

/** Changes settings for later calls. A bad one throws, and then none is changed. */
export function configure(options: Partial<Settings>): void {
  const entries = Object.entries(options).filter(
    ([key, v]) => v !== undefined || key === 'onToken',
  );
  for (const [key, value] of entries) {
    const type = key === 'onToken' ? value && 'function' : typeof settings[key as keyof Settings];
    if (type === 'undefined') throw new TypeError(`Vermeil: there is no setting "${key}"`);
    if (type && (typeof value !== type || (type === 'number' && !(+value >= 0)))) {
      throw new TypeError(`Vermeil: ${key} must be a ${type}, not ${value}`);
    }
  }
  Object.assign(settings, Object.fromEntries(entries));
}
