import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'TeX',
  aliases: ['latex', 'context', 'plaintex'],
  filenames: ['*.tex', '*.aux', '*.toc', '*.sty', '*.cls', '*.ltx', '*.dtx', '*.bbx', '*.cbx'],
  mimetypes: ['text/x-tex', 'text/x-latex', 'application/x-tex', 'application/x-latex'],
  signature: /^\\document(?:class|style)[[{]/m,
};

// The second form is expl3's, whose names have underscores and an argument signature.
const command = /\\(?:[a-z]*_[a-z_]*:[a-zA-Z]*|[a-zA-Z@]+\*?|[^]|$)/;
const options = /\[[^\]\n]*\]/;
const inlineCode =
  /\\lstinline(?:\[[^\]\n]{0,200}\])?|\\mintinline(?:\[[^\]\n]{0,200}\])?\{[\w+#-]+\}/;
const inlineListing = [Name.Builtin, Keyword.Pseudo, Str.Other, Keyword.Pseudo];
const verbatimName = /(?:[BL]?[vV]erbatim|filecontents)\*?|lstlisting|minted|comment/;
const verbatimSettings = /(?:\[[^\]]{0,400}\])?(?:\{[\w+#.-]+\})?/;

/** An environment whose text TeX does not read. Listings say which language it is in. */
const verbatim: Callback = ([, begin, environment, settings, code, end], context) => {
  const language = /language=\{?([\w+#-]+)|\{([\w+#-]+)\}$/.exec(settings);
  const fallback = environment === 'comment' ? Comment : Str.Other;
  context.emit(Name.Tag, begin.length);
  context.emit(Name.Attribute, settings.length);
  context.emit(embed(language?.[1] ?? language?.[2] ?? '', { fallback }), code.length);
  context.emit(Name.Tag, end.length);
};

export default lexer({
  states: {
    root: [
      rule(/[^\\%${}&_^~#]+/, Text),
      rule(
        re`(\\begin\{(${verbatimName})\})(${verbatimSettings})([^]*?)(\\end\{\2\}|(?![^]))`,
        verbatim,
      ),
      rule(/\$\$|\\\[/, Punctuation, push('displayMath')),
      rule(/\$|\\\(/, Punctuation, push('inlineMath')),
      include('shared'),
      // After these a bracket is a delimiter, and opens no options.
      rule(/\\(?:left|right|middle|[bB]igg?[lr]?|in)(?=\[)/, Keyword),
      rule(re`(${command})(${options})`, [Keyword, Name.Attribute]),
      rule(command, Keyword),
      rule(/[{}&_^~]/, Punctuation),
    ],
    shared: [
      rule(/%.*/, Comment),
      rule(/\\(?:begin|end) *\{[^{}\n]*\}/, Name.Tag),
      rule(/(\\(?:url|href|path))(\{)([^{}\n]*)(\})/, [Keyword, Punctuation, Text, Punctuation]),
      rule(/(\\verb\*?)([^\sa-zA-Z*[{@\\])(.*?)(\2|$)/, inlineListing),
      rule(re`(${inlineCode})(\{)((?:[^{}\n]|\{[^{}\n]*\})*)(\})`, inlineListing),
      rule(re`(${inlineCode})([^\w\s[{@\\])(.*?)(\2|$)`, inlineListing),
      rule(/#+\d?/, Variable),
    ],
    inlineMath: [rule(/\$|\\\)/, Punctuation, pop), include('math')],
    displayMath: [rule(/\$\$?|\\\]/, Punctuation, pop), include('math')],
    math: [
      // A formula cannot have a paragraph break, so its closing mark is missing.
      rule(/\n[ \t]*\n/, Text, pop),
      rule(/[^\S\n]+|\n/, Text),
      include('shared'),
      rule(/(\\(?:text(?:rm|it|bf|sf|tt)?|[mh]box))(\{)/, [Variable, Punctuation], push('group')),
      rule(command, Variable),
      rule(/\d+(?:\.\d+)?/, Num),
      rule(/[-+*/=<>!|()[\]]/, Operator),
      rule(/[{}&_^~]/, Punctuation),
      rule(/[^\s\\%${}&_^~#\d+*/=<>!|()[\]-]+/, Name.Builtin),
    ],
    group: [rule(/\}/, Punctuation, pop), rule(/\{/, Punctuation, push('group')), include('root')],
  },
});
