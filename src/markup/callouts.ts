// Which elements in a block are callouts. Pages and build mode share it.

/** `guarded` markers keep their comment guard; `icon` ones have a `<b>` after them. */
export type MarkerKind = 'guarded' | 'icon' | 'image' | 'aside';

export interface Marker {
  kind: MarkerKind;
  start: number;
  end: number;
}

export function markerKind(
  tag: string,
  attribute: (name: string) => string | null | undefined,
): MarkerKind | undefined {
  const classes = ` ${attribute('class')} `;
  if (/ (?:conum|callout-num) /.test(classes)) return tag === 'i' ? 'icon' : 'guarded';
  if (tag === 'img' && /^\d+$/.test(`${attribute('alt')}`)) return 'image';
  if (tag === 'sup' && classes.includes(' footnote')) return 'aside';
}
