// Every feature, and when a block needs it. Each is loaded the first time that one does.
import { BIDI_OVERRIDE } from '../../markup/bidi.ts';
import { withDeadline } from '../../platform/deadline.ts';
import type { FeatureLoader } from '../feature.ts';
import { siteStyles } from '../site-styles.ts';

/** A stream is sliced from this length on, so that an append lays out one slice and not all. */
const LONG_STREAM = 1 << 13;

export const loadFeatures: FeatureLoader = async ({
  code,
  wishes,
  language,
  surface,
  isStreaming,
}) => {
  const site = await siteStyles(code);
  const { text } = surface.colouring;
  const isLarge = text.length > wishes.largeLength || (isStreaming && text.length > LONG_STREAM);
  const loading = [
    surface.reading.markers.length > 0 && import('./callouts.ts'),
    wishes.onToken && import('./hook.ts'),
    BIDI_OVERRIDE.test(text) && import('./overrides.ts'),
    (wishes.numbers || wishes.marked || language?.marked) && import('./lines.ts'),
    wishes.copy && import('./copy.ts'),
    site?.stylesTokens && import('./site-rules.ts'),
    isLarge && import('./large.ts'),
  ].filter((module) => !!module);
  if (!loading.length) return [];
  const modules = await withDeadline(Promise.all(loading), 'a part of Vermeil');
  return modules.map((module) => module.attach);
};

/** Begins to load what a block with markup in it most often needs, beside its lexer. */
export function preloadFeatures(code: Element): void {
  if (code.firstElementChild) import('./callouts.ts').catch(() => {});
}
