/** A token type. `id` indexes `tokenClasses`. */
export interface Token {
  readonly id: number;
}

/** The CSS class of each token type, as Rouge and Pygments name it. */
export const tokenClasses: string[] = [];

type Family<Members> = Token & { readonly [Member in keyof Members]: Token };

function token<Members extends Record<string, string> = Record<never, string>>(
  css: string,
  members?: Members,
): Family<Members> {
  const family: Record<string, unknown> = { id: tokenClasses.push(css) - 1 };
  for (const name in members) family[name] = token(members[name]);
  return family as Family<Members>;
}

/** Has id 0 and gets no span. */
export const Text = token('', { Whitespace: 'w' });
export const Err = token('err');
export const Other = token('x');
export const Keyword = token('k', {
  Constant: 'kc',
  Declaration: 'kd',
  Namespace: 'kn',
  Pseudo: 'kp',
  Reserved: 'kr',
  Type: 'kt',
  Variable: 'kv',
});
export const Name = token('n', {
  Attribute: 'na',
  Builtin: 'nb',
  Pseudo: 'bp',
  Class: 'nc',
  Constant: 'no',
  Decorator: 'nd',
  Entity: 'ni',
  Exception: 'ne',
  Function: 'nf',
  Magic: 'fm',
  Property: 'py',
  Label: 'nl',
  Namespace: 'nn',
  Other: 'nx',
  Tag: 'nt',
});
export const Variable = token('nv', { Class: 'vc', Global: 'vg', Instance: 'vi', Magic: 'vm' });
export const Literal = token('l', { Date: 'ld' });
export const Str = token('s', {
  Affix: 'sa',
  Backtick: 'sb',
  Char: 'sc',
  Delimiter: 'dl',
  Doc: 'sd',
  Double: 's2',
  Escape: 'se',
  Heredoc: 'sh',
  Interpol: 'si',
  Other: 'sx',
  Regex: 'sr',
  Single: 's1',
  Symbol: 'ss',
});
export const Num = token('m', {
  Bin: 'mb',
  Float: 'mf',
  Hex: 'mh',
  Integer: 'mi',
  Long: 'il',
  Oct: 'mo',
  Other: 'mx',
});
export const Operator = token('o', { Word: 'ow' });
export const Punctuation = token('p', { Indicator: 'pi' });
export const Comment = token('c', {
  Hashbang: 'ch',
  Doc: 'cd',
  Multiline: 'cm',
  Preproc: 'cp',
  PreprocFile: 'cpf',
  Single: 'c1',
  Special: 'cs',
});
export const Generic = token('g', {
  Deleted: 'gd',
  Emph: 'ge',
  EmphStrong: 'ges',
  Error: 'gr',
  Heading: 'gh',
  Inserted: 'gi',
  Lineno: 'gl',
  Output: 'go',
  Prompt: 'gp',
  Strong: 'gs',
  Subheading: 'gu',
  Traceback: 'gt',
});
/** A terminal's escape sequences and hues. Rouge and Pygments have no such types. */
export const Ansi = token('ansi-text', {
  Escape: 'ansi-esc',
  Red: 'ansi-r',
  BoldRed: 'ansi-rb',
  Green: 'ansi-g',
  BoldGreen: 'ansi-gb',
  Yellow: 'ansi-y',
  BoldYellow: 'ansi-yb',
  Blue: 'ansi-b',
  BoldBlue: 'ansi-bb',
  Magenta: 'ansi-m',
  BoldMagenta: 'ansi-mb',
  Cyan: 'ansi-c',
  BoldCyan: 'ansi-cb',
  Grey: 'ansi-k',
  BoldGrey: 'ansi-kb',
});
