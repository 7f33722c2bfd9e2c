// The shape of a lexer as data. `vocabulary.ts` builds these values; `scanner.ts` runs them.
import type { Token } from './tokens.ts';

/** What a rule does to the state stack: pop first, then push. The last state is never popped. */
export interface Transition {
  readonly pop: number;
  readonly push: readonly string[];
}

/** A token, its words (separated by white space), and a transition that replaces the rule's. */
export type WordList = readonly [token: Token, words: string, next?: Transition];

export interface Words {
  readonly lists: readonly WordList[];
  readonly fallback?: Token;
  readonly anyCase?: boolean;
}

export interface EmbedOptions {
  /** Carry on from where this language's previous fragment stopped. */
  readonly resume?: boolean;
  /** Begin in this state instead of the language's own start. */
  readonly state?: string;
  /** The token for the text when the language is unknown. */
  readonly fallback?: Token;
}

export interface Embed extends EmbedOptions {
  readonly language: string | Lexer | ((context: Context) => string);
}

/** Colours one stretch of text. */
export type Emitter = Token | Words | Embed;

/** Consumes exactly what it emits. Returning `false`, before emitting, passes to the next rule. */
export type Callback = (match: readonly string[], context: Context) => void | false;

/** A list has one emitter for each capture group; the groups must tile the match. */
export type Action = Emitter | readonly Emitter[] | Callback;

export interface Rule {
  readonly pattern: RegExp;
  readonly action: Action;
  readonly next?: Transition;
}

export interface Include {
  readonly include: string;
}

export type Rules = readonly (Rule | Include | Rules)[];

export type Options = Readonly<Record<string, string>>;

/** What a callback sees of the run. */
export interface Context {
  /** The text being lexed; for an embedded language, the current fragment. */
  readonly text: string;
  /** Where in `text` the next `emit` begins. */
  readonly position: number;
  /** The name of the current state. */
  readonly state: string;
  /** Where the language that an earlier rule last embedded has stopped, if it was found. */
  readonly embedded?: { readonly state: string };
  readonly options: Options;
  /** Where `perRun` keeps its data. */
  runData?: Map<object, object>;
  /** An option as a boolean: unset, empty, `0`, `false`, `no` and `off` are false. */
  flag(option: string): boolean;
  /** Colours the next `length` characters: by default, what remains of the match. */
  emit(emitter: Emitter, length?: number): void;
  go(transition: Transition): void;
}

export interface Lexer {
  readonly states: Readonly<Record<string, Rules>>;
  /** Default values of the lexer's options. */
  readonly options?: Options;
  /** States pushed on top of `root` before lexing begins. */
  readonly start?: readonly string[] | ((context: Context) => readonly string[]);
  /** Languages that callbacks embed by a fixed name, so that they can be loaded ahead. */
  readonly embeds?: readonly string[];
}

/** Facts about a language. They go into the catalogue and are left out of its chunk. */
export interface Meta {
  readonly title: string;
  readonly aliases?: readonly string[];
  /** Globs, such as `*.rb` or `Gemfile`. */
  readonly filenames?: readonly string[];
  readonly mimetypes?: readonly string[];
  /** Programs in a shebang line, without a version: `python`, `node`. */
  readonly interpreters?: readonly string[];
  /** Content, near the start of a file, that no other language has. */
  readonly signature?: RegExp;
  /** A sentence about each option. */
  readonly options?: Options;
}
