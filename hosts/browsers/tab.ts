// The little that the tests ask of a browser, whichever protocol drives it.

export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Runs in the page, so `script` may use nothing but its arguments. */
  evaluate<Value, Args extends unknown[]>(
    script: (...args: Args) => Value,
    ...args: Args
  ): Promise<Awaited<Value>>;
  /** With the real pointer, which the clipboard asks for. */
  click(selector: string): Promise<void>;
  /** Presses Control and this key. */
  shortcut(key: 'c' | 'v'): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

export const WINDOW = { width: 900, height: 700 };
