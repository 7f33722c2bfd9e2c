// What hosts see of lexing, whether the engine does it or a dedicated scanner.
import type { Lexer, Options } from './grammar.ts';

/** Tokens as pairs of numbers: the type, then the offset at which the token ends. */
export type TokenPairs = Int32Array;

export interface Task {
  text: string;
  options: Options;
  /** Characters past this many are one plain token. */
  maxLength: number;
  debug?: boolean;
  /** `columnsOf(text)`, if the host has it anyway. */
  columns?: Uint8Array;
  /** Spare memory for the tokens. On a short text, allocating it costs as much as lexing. */
  pairs?: TokenPairs;
}

export interface Job {
  /** The CSS class of each type. */
  readonly classes: readonly string[];
  readonly done: boolean;
  /** The language that must be loaded before `advance` can go on. */
  readonly missing?: string;
  /** Lexes about `amount` more characters, or until a language is missing. */
  advance(amount?: number): void;
  /** Removes the tokens that are final, and lends them until the next `advance`. */
  take(): TokenPairs;
}

/** Finds a lexer by name: `null` if there is none, `undefined` if it has to be loaded first. */
export type Finder = (name: string) => Lexer | null | undefined;

export type Starter = (task: Task, lexer: Lexer, find: Finder) => Job;
