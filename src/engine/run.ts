// One pass over one text, with its embedded languages. It can stop and resume anywhere.
import type { Embed, Lexer, Options } from './grammar.ts';
import type { Finder, Job, Task, TokenPairs } from './job.ts';
import { parseRequest } from './request.ts';
import { Scanner, type Piece, type Trace } from './scanner.ts';
import { Tape } from './tape.ts';
import { Text, tokenClasses } from './tokens.ts';

/** Deeper embedded languages stay plain, which keeps the total work linear. */
const MOST_DEPTH = 16;

interface Frame {
  readonly scanner: Scanner;
  /** The latest frame of each language that it has embedded. */
  children?: Map<string | Lexer, Frame>;
  /** Where the current fragment starts. */
  start: number;
  /** Whether that fragment ended only because the enclosing one did. */
  interrupted: boolean;
}

export class Run implements Job {
  readonly classes = tokenClasses;
  missing?: string;

  readonly #source: string;
  readonly #tape: Tape;
  readonly #find: Finder;
  readonly #trace?: Trace;
  readonly #frames: Frame[] = [];
  #requested?: Map<string, [Lexer | null, Options]>;
  /** How many CRs of CRLF pairs have been put back into offsets, and where the next one is. */
  #restored = 0;
  #nextReturn: number;
  /** How many numbers at the start of the tape `take` has lent. */
  #taken = 0;

  constructor(
    { text: source, options, maxLength, columns, pairs }: Task,
    lexer: Lexer,
    find: Finder,
    trace?: Trace,
  ) {
    if (!lexer?.states) throw new TypeError('the lexer has no states');
    this.#source = source;
    this.#find = find;
    this.#trace = trace;
    this.#nextReturn = source.indexOf('\r\n');
    // Lexers never see a CRLF or a byte-order mark.
    const text = this.#nextReturn < 0 ? source : source.replaceAll('\r\n', '\n');
    const start = +(text[0] === '\ufeff');
    this.#tape = new Tape(text, this.#nextReturn < 0 ? columns : undefined, pairs);
    if (start) this.#tape.add(Text.id, start);
    const whole = text.codePointAt(maxLength - 1)! > 0xffff ? maxLength - 1 : maxLength;
    const end = Math.max(start, Math.min(text.length, Math.floor(whole)));
    this.#frames.push(this.#begin(lexer, options, start, end));
  }

  get done(): boolean {
    return !this.#frames.length;
  }

  advance(amount = Infinity): void {
    const frames = this.#frames;
    const tape = this.#tape;
    if (!frames.length) return;
    if (this.#taken) tape.pairs.copyWithin(0, this.#taken, tape.size);
    tape.size -= this.#taken;
    this.#taken = 0;
    const limit = tape.end + amount;
    this.missing = undefined;
    while (frames.length && this.missing === undefined) {
      const frame = frames[frames.length - 1];
      const { scanner } = frame;
      const piece = scanner.pieces[0];
      if (piece) {
        if (typeof piece.what === 'number') tape.add(piece.what, piece.end);
        else this.#enter(frame, piece.what, piece);
        if (this.missing === undefined) scanner.pieces.shift();
      } else if (scanner.at >= scanner.end) frames.pop();
      else if (scanner.at >= limit) return;
      else scanner.scan(Math.min(limit, scanner.end));
    }
    const { length } = tape.text;
    if (!frames.length && tape.end < length) tape.add(Text.id, length);
  }

  take(): TokenPairs {
    const tape = this.#tape;
    const count = this.done ? tape.size : Math.max(tape.size - 2, 0);
    const pairs = tape.pairs.subarray(this.#taken, count);
    this.#taken = count;
    if (this.#restored || this.#nextReturn >= 0) this.#restoreReturns(pairs);
    return pairs;
  }

  /** Turns offsets in the tape into offsets in the source. */
  #restoreReturns(pairs: TokenPairs): void {
    for (let index = 1; index < pairs.length; index += 2) {
      while (this.#nextReturn >= 0 && this.#nextReturn < pairs[index] + this.#restored) {
        this.#restored++;
        this.#nextReturn = this.#source.indexOf('\r\n', this.#nextReturn + 2);
      }
      pairs[index] += this.#restored;
    }
  }

  #begin(lexer: Lexer, options: Options, start: number, end: number, state?: string): Frame {
    const scanner = new Scanner(this.#tape, lexer, options, this.#trace);
    scanner.open(start, start, end);
    const states = state ? [state] : lexer.start;
    if (states)
      scanner.go({ pop: 0, push: typeof states === 'function' ? states(scanner) : states });
    return { scanner, start, children: undefined, interrupted: false };
  }

  #enter(parent: Frame, embed: Embed, { start, end }: Piece): void {
    const { language } = embed;
    const request = typeof language === 'function' ? language(parent.scanner) : language;
    this.#requested ??= new Map();
    parent.children ??= new Map();
    if (typeof request === 'string' && !this.#requested.has(request)) {
      const [name, options] = parseRequest(request);
      const found = name ? this.#find(name) : null;
      if (found === undefined) {
        this.missing = name;
        return;
      }
      this.#requested.set(request, [found, options]);
    }
    const [lexer, options] =
      typeof request === 'string' ? this.#requested.get(request)! : [request, {}];
    if (!lexer || this.#frames.length >= MOST_DEPTH) {
      parent.scanner.embedded = undefined;
      this.#tape.add((embed.fallback ?? Text).id, end);
    } else {
      let child = parent.children.get(request);
      // A script that a template tag cut in two carries on, though scripts begin afresh.
      if (child && (embed.resume || (child.interrupted && start === parent.start))) {
        const midLine = this.#tape.text[child.scanner.end - 1] !== '\n';
        child.scanner.open(start - +midLine, start, end);
        child.start = start;
      } else {
        child = this.#begin(lexer, options, start, end, embed.state);
        parent.children.set(request, child);
      }
      child.interrupted = end === parent.scanner.end;
      parent.scanner.embedded = child.scanner;
      this.#frames.push(child);
    }
  }
}
