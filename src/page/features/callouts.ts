// Hides callouts and their comment guards from the lexer, and keeps them out of a selection.
import { CALLOUT_CSS } from '../../markup/callout-css.ts';
import { findGaps } from '../../markup/gaps.ts';
import type { Attach } from '../feature.ts';
import { option } from '../find.ts';
import { adopt } from '../sheets.ts';

export const attach: Attach = ({ code, surface }) => ({
  gaps: () => findGaps(surface.reading.text, surface.reading.markers, option(code, 'line-comment')),
  repair: () => adopt(code, CALLOUT_CSS),
});
