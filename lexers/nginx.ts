import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'nginx',
  aliases: ['nginxconf', 'nginx-conf'],
  filenames: ['nginx.conf', '*.nginx', '*.nginxconf'],
  mimetypes: ['text/x-nginx-conf'],
};

const space = rule(/\s+/, Text);
const comment = rule(/#.*/, Comment.Single);
const variable = rule(/\$(?:\w+|\{\w+\})/, Variable);
const wordEnd = /(?![^\s;{)])/;

const luaPiece = /--.*|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[{}]/g;

/** Where the brace that closes a block of Lua is, or the end of the text. */
function luaEnd(text: string, from: number): number {
  let depth = 1;
  luaPiece.lastIndex = from;
  for (let piece = luaPiece.exec(text); piece; piece = luaPiece.exec(text)) {
    if (piece[0] === '{') depth++;
    if (piece[0] === '}') depth--;
    if (!depth) return piece.index;
  }
  return text.length;
}

const luaBlock: Callback = (_, context) => {
  const { text, position } = context;
  context.emit(embed('lua'), luaEnd(text, position) - position);
};

const statements = (directive: Token): Rules => [
  space,
  comment,
  rule(/\.\.\.|…|;/, Punctuation),
  rule(/\{/, Punctuation, push('block')),
  rule(/\w+_by_lua_block\b/, directive, push('luaArguments')),
  rule(/if(?=[\s(])/, directive, push('condition')),
  rule(/(?:rewrite|fastcgi_split_path_info)(?=\s)/, directive, push('arguments', 'regex')),
  rule(/[A-Za-z_][\w./+-]*(?![^\s;{(])/, directive, push('arguments')),
  otherwise(push('arguments')),
];

const stringText = [rule(/\\["'\\nrt]/, Str.Escape), variable, rule(/[^"'\\$]+|[^]/, Str)];

export default lexer({
  states: {
    root: [rule(/\}/, Punctuation), statements(Keyword)],
    block: [rule(/\}/, Punctuation, pop), statements(Keyword.Namespace)],
    arguments: [
      rule(/;/, Punctuation, pop),
      rule(/(?=\})|(?=\{(?!\{))/, Text, pop),
      space,
      comment,
      rule(/!?~\*?/, Punctuation, push('regex')),
      rule(/(?:\^~|!?=)(?=\s)|=(?=\d)|[()]/, Punctuation),
      rule(/"/, Str, push('double')),
      rule(/'/, Str, push('single')),
      rule(re`(?:on|off)${wordEnd}`, Name.Constant),
      rule(re`\d+(?:ms|[kKmMgGshdwy])?${wordEnd}`, Num.Integer),
      rule(re`\d+\.\d+${wordEnd}`, Num.Float),
      otherwise(push('word')),
    ],
    condition: [rule(/!?~\*?/, Punctuation, push('conditionRegex')), include('arguments')],
    // The last parenthesis closes the condition.
    conditionRegex: [
      rule(/(?:[^\s;{"'\\]|\\.|\{[\d,]+\})+(?=\)\s*\{)/, Str.Regex, pop),
      include('regex'),
    ],
    // Quotes and `#` are special only at the start of a word.
    word: [
      variable,
      rule(/\{\{[^{}\n]*\}\}/, Variable),
      rule(/[^\s;{$\\)]+|\\[^]?|\$|\)(?![\s{])|\{(?=\{)/, Str),
      otherwise(pop),
    ],
    regex: [
      space,
      rule(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/, Str.Regex, pop),
      rule(/(?:[^\s;{\\]|\\.|\{[\d,]+\})+/, Str.Regex, pop),
      otherwise(pop),
    ],
    double: [rule(/"/, Str, pop), stringText],
    single: [rule(/'/, Str, pop), stringText],
    luaArguments: [space, variable, rule(/\{/, Punctuation, goto('block', 'lua')), otherwise(pop)],
    lua: [rule(/(?:)/, luaBlock, pop)],
  },
});
