// Shows bidirectional overrides, and keeps them from reordering the code.
import { BIDI_CSS, showOverrides } from '../../markup/show-bidi.ts';
import type { Attach } from '../feature.ts';
import { adopt } from '../sheets.ts';

export const attach: Attach = ({ code }) => ({
  shape: showOverrides,
  repair: () => adopt(code, BIDI_CSS),
});
