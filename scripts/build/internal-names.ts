// The minifier leaves the names of properties alone, since it cannot tell which are public.
// These are used only within the classic script and its parts, and so can be shortened there. None
// may be a name of the DOM's, a setting, a module's export, or in a message to the worker.
const INTERNAL =
  `added afterPaint agreesUntil arrival barriers bases beforePaint coats colouring detach endAt entry
  features gaps hasFired indexAt isBare isCut isInsideCoat isStale isStreaming lexEnd marked markers
  nodes numbers onEdit onError onTouch outcome paint paintsHighlight pieces reading removed repair runs shape
  setTokens shown sources stylesTokens surface sync takesSource tokens touchesCoat typeAt wishes
  written`.split(/\s+/);

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_'];
if (INTERNAL.length > LETTERS.length) throw new Error('There are more internal names than letters');

/** Options for esbuild, which give each name the same letter in every file. */
export const SHORT_NAMES = {
  mangleProps: new RegExp(`^(?:${INTERNAL.join('|')})$`),
  mangleCache: Object.fromEntries(INTERNAL.map((name, index) => [name, LETTERS[index]])),
};
