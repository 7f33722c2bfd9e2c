// A theme as it is written.

/** Colours are `#rgb` or `#rrggbb`. */
export interface Theme {
  /** Whose colours these are. */
  readonly credit?: string;
  readonly foreground: string;
  readonly background: string;
  /** The background of marked lines. By default, a tint of `background`. */
  readonly marked?: string;
  /** The colour of line numbers. By default, a dimmed `foreground`. */
  readonly gutter?: string;
  /**
   * From classes, separated by spaces, to a style such as `#a00 on #fee bold italic underline`.
   * A class that is left out has the style of its parent: `s2` that of `s`.
   */
  readonly tokens: Readonly<Record<string, string>>;
}

/** A theme, or its name, for each colour scheme. */
export interface ThemePair {
  readonly light: Theme | string;
  readonly dark: Theme | string;
  /** Where the pair follows the page, it colours tokens only: the block keeps the site's colours. */
  readonly transparent?: boolean;
}
