// The public `vermeil/format` entry.
export type { TextToken } from '../engine/token-list.ts';
export {
  html,
  htmlInline,
  htmlLineHighlighter,
  htmlLineTable,
  htmlLinewise,
  htmlPygments,
  htmlTable,
  span,
  type Formatter,
} from './html.ts';
export { splitLines } from './lines.ts';
export { raw } from './raw.ts';
export { terminal256, terminalTruecolor } from './terminal.ts';
export { tex, themeTex } from './tex.ts';
export type { Theme, ThemePair } from '../themes/theme.ts';
export { themeCss, themes, tokenStyle } from '../themes/themes.ts';
