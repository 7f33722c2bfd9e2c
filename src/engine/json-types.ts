// The token types of JSON's two fast paths, which do without the engine's own list.

export const classes = ['', 'p', 'nl', 's2', 'se', 'mi', 'mf', 'kc', 'c1', 'cm', 's1', 'k'];
export const TEXT = 0;
export const PUNCTUATION = 1;
export const KEY = 2;
export const STRING = 3;
export const ESCAPE = 4;
export const INTEGER = 5;
export const FLOAT = 6;
export const CONSTANT = 7;
export const LINE_COMMENT = 8;
export const BLOCK_COMMENT = 9;
export const SINGLE_QUOTED = 10;
export const METHOD = 11;
