// Finds the characters that HTML cannot copy as they are: `&`, `<`, `>` and those outside ASCII.
import { nextSpecial } from './four-bytes.ts';

/** `indexOf` is far faster than a loop, but calling it costs as much as a loop over this many. */
const NEAR = 48;

export class Specials {
  readonly #code: string;
  readonly #input: DataView;
  readonly #isAscii: boolean;
  /** Where the last search for each ended. */
  #ampersand = -1;
  #less = -1;
  #greater = -1;

  constructor(code: string, input: DataView, isAscii: boolean) {
    this.#code = code;
    this.#input = input;
    this.#isAscii = isAscii;
  }

  /** The first from `at` on, or an offset near `limit` if there is none. `at` must not go back. */
  next(at: number, limit: number): number {
    if (!this.#isAscii) return nextSpecial(this.#input, at, limit);
    const near = nextSpecial(this.#input, at, at + NEAR);
    if (near < at + NEAR) return near;
    if (this.#ampersand < at) this.#ampersand = this.#find('&', at);
    if (this.#less < at) this.#less = this.#find('<', at);
    if (this.#greater < at) this.#greater = this.#find('>', at);
    return Math.min(this.#ampersand, this.#less, this.#greater, limit);
  }

  #find(character: string, at: number): number {
    const found = this.#code.indexOf(character, at);
    return found < 0 ? this.#code.length : found;
  }
}
