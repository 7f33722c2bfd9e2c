// The one interface through which numbers, marks, the copy button and the like join a block.
import type { Task } from '../engine/job.ts';
import type { Label } from '../languages/label.ts';
import type { Entry } from '../languages/names.ts';
import type { Colouring, Piece } from '../markup/colouring.ts';
import type { Gap } from '../markup/gaps.ts';
import type { Strip } from './painter.ts';
import type { Reading } from './read.ts';
import type { Wishes } from './wishes.ts';

/** What a feature sees of its block. Each field is always the current one. */
export interface Host {
  readonly code: HTMLElement;
  readonly wishes: Wishes;
  /** Absent until the label has been read, or a guess made. */
  readonly language?: Label;
  /** Whether text has been appended several times of late. */
  readonly isStreaming: boolean;
  readonly surface: {
    readonly reading: Reading;
    readonly colouring: Colouring;
    /** Paints the strips that are stale, and the coloured ones from this offset on. */
    paint(from?: number): void;
    /** Takes in the page's latest edits. */
    sync(): void;
    /** Whether the text for the lexer is still this one, or has only grown since. */
    startsWith(text: string): boolean;
  };
}

export interface Feature {
  /** The text is new from this offset on. A feature that has just been attached gets 0. */
  read?(from: number): void;
  /** The parts of the text that the lexer is not to see. */
  gaps?(): Gap[];
  /** Divides the text into strips, in place of one for each run. */
  cut?(): Strip[];
  /** Changes what a strip will show. */
  shape?(pieces: Piece[], strip: Strip): Piece[];
  /** Puts any nodes that `afterPaint` moved back where the painter left them. */
  beforePaint?(): void;
  afterPaint?(): void;
  /** Sets classes and the like, and changes nothing that is right. The page may have removed them. */
  repair?(): void;
  /** Colours appended text sooner than lexing all would. False if it cannot. */
  lexEnd?(entry: Entry, task: Task, signal: AbortSignal): Promise<boolean>;
  /** Resolves once the visible part of the block is painted. */
  shown?: Promise<unknown>;
  detach?(): void;
}

export type Attach = (host: Host) => Feature;

/** Loads the features that a block needs now, in the order in which they shape its pieces. */
export type FeatureLoader = (host: Host) => Promise<Attach[]>;
