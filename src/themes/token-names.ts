/** Each family's full name and class, then its members, as Rouge and Pygments have all but the last. */
const FAMILIES = `
  Text: Whitespace:w
  Error:err
  Other:x
  Keyword:k Constant:kc Declaration:kd Namespace:kn Pseudo:kp Reserved:kr Type:kt Variable:kv
  Name:n Attribute:na Builtin:nb Builtin.Pseudo:bp Class:nc Constant:no Decorator:nd Entity:ni
  Name:n Exception:ne Function:nf Function.Magic:fm Property:py Label:nl Namespace:nn Other:nx Tag:nt
  Name.Variable:nv Class:vc Global:vg Instance:vi Magic:vm
  Literal:l Date:ld
  Literal.String:s Affix:sa Backtick:sb Char:sc Delimiter:dl Doc:sd Double:s2 Escape:se
  Literal.String:s Heredoc:sh Interpol:si Other:sx Regex:sr Single:s1 Symbol:ss
  Literal.Number:m Bin:mb Float:mf Hex:mh Integer:mi Integer.Long:il Oct:mo Other:mx
  Operator:o Word:ow
  Punctuation:p Indicator:pi
  Comment:c Hashbang:ch Doc:cd Multiline:cm Preproc:cp PreprocFile:cpf Single:c1 Special:cs
  Generic:g Deleted:gd Emph:ge EmphStrong:ges Error:gr Heading:gh Inserted:gi Lineno:gl
  Generic:g Output:go Prompt:gp Strong:gs Subheading:gu Traceback:gt
  Ansi:ansi-text Escape:ansi-esc Red:ansi-r Red.Bold:ansi-rb Green:ansi-g Green.Bold:ansi-gb
  Ansi:ansi-text Yellow:ansi-y Yellow.Bold:ansi-yb Blue:ansi-b Blue.Bold:ansi-bb
  Ansi:ansi-text Magenta:ansi-m Magenta.Bold:ansi-mb Cyan:ansi-c Cyan.Bold:ansi-cb
  Ansi:ansi-text Grey:ansi-k Grey.Bold:ansi-kb`;

/** From a class to its full name: `s2` is `Literal.String.Double`. Parents come first. */
export const tokenNames: ReadonlyMap<string, string> = new Map(
  FAMILIES.trim()
    .split(/\n +/)
    .flatMap((line) => {
      const [[family, type], ...members] = line.split(' ').map((entry) => entry.split(':'));
      const named = members.map(([name, css]) => [css, `${family}.${name}`] as const);
      return [[type, family] as const, ...named];
    }),
);

const classes = new Map([...tokenNames].map(([type, name]) => [name, type]));

/** The class that another takes its style from: `s` for `s2`, and '' for a family's head. */
export const parentOf = (type: string): string =>
  classes.get(tokenNames.get(type)?.replace(/\.?\w+$/, '') ?? '') ?? '';
