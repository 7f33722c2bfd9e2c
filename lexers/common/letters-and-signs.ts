import {} from '../../src/engine/vocabulary.ts';
// For languages whose operators may be any symbol, so that `a→b` is three tokens. Both go inside
// a character class, and divide Unicode by blocks.

export const wideLetters = String.raw`\u00aa\u00b5\u00ba\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u167f\u1681-\u1fff\u2070-\u209f\u2100-\u214f\u2c00-\u2dff\u3040-\ufefe\uff00-\uffff`;
export const wideSigns = String.raw`\u00a1-\u00a9\u00ab-\u00b4\u00b6-\u00b9\u00bb-\u00bf\u00d7\u00f7\u2010-\u2027\u2030-\u205e\u20a0-\u20ff\u2150-\u2bff\u2e00-\u2fff\u3001-\u303f`;
