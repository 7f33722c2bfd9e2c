import { CALLOUT_CSS } from './callout-css.ts';
import { LINES_CSS } from './lines-css.ts';
import { BIDI_CSS } from './show-bidi.ts';

/** What blocks that were coloured ahead of time need, beside a theme. */
export const BLOCKS_CSS = `${LINES_CSS}\n${CALLOUT_CSS}${BIDI_CSS}\n`;
