// The ES module. Importing it does nothing and needs no DOM.

export type { TextToken } from './engine/token-list.ts';
export type { HookedToken, TokenHook } from './format/token-hook.ts';
export { guessLanguage, type GuessHints } from './languages/guess-language.ts';
export {
  listLanguages,
  registerLanguage,
  type CustomLanguage,
  type Language,
  type LexerFactory,
} from './languages/names.ts';
export {
  highlight,
  highlightSync,
  loadLanguage,
  tokenize,
  type HighlightOptions,
} from './strings/strings.ts';
export {
  highlightAll,
  highlightElement,
  observe,
  type ElementOptions,
  type PageOptions,
} from './runtime/index.ts';
export type { BlockResult } from './page/report.ts';
export { configure, type Settings } from './settings.ts';
