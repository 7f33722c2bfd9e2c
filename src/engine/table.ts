// The one transition table, whose rows all automata share. It is a constant of fixed size
// because V8 then reads it without checking its type, length or address, which `npm run bench`
// shows to matter. The system gives it memory only as rows are added.

// An entry of the table tells what one character does. From the lowest bit up, it has:
/** The verdict of the rule that matches, if one does. See `progress.ts`. */
export const VERDICT_MASK = 0xf;
/** The offset of the row for the next character, or 0 when there is no need to read on. */
export const ROW_MASK = 0x1ffff0;
/** The number of that rule, from 1. */
export const RULE_SHIFT = 21;
/** The sign, alone, in an entry that is not worked out yet. */
export const UNKNOWN = 1 << 31;

/** An entry of at least this has a rule that matches. */
export const MATCHED = 1 << RULE_SHIFT;
export const MOST_RULES = 1023;

/** Has room for every column, and leaves the verdict's bits of an offset free. */
export const ROW_LENGTH = 160;
/** A column that no character has, so that its entries stay unknown. */
export const NO_COLUMN = ROW_LENGTH - 1;
/** A row whose entries stay unknown. */
export const NO_ROW = 0;

/**
 * The rows after an automaton's first have an entry for each rule, at this offset plus the rule's
 * number: the type of its token if that is all it does, or else `NO_TYPE`.
 */
export const PLAIN_TYPES = ROW_LENGTH;
export const NO_TYPE = -1;

export const TABLE = new Int32Array(ROW_MASK).fill(UNKNOWN, NO_ROW, ROW_LENGTH);
