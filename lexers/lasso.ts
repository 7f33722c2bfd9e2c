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
  anyCaseWords,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Context,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Lasso',
  aliases: ['lassoscript'],
  filenames: ['*.lasso', '*.lasso[89]'],
  mimetypes: ['text/x-lasso', 'text/html+lasso', 'application/x-httpd-lasso'],
  interpreters: ['lasso'],
  signature: /<\?lasso/i,
  options: {
    start_inline:
      'Whether the text starts as code, without a delimiter. By default this is guessed.',
    ...parentOption,
  },
};

const name = /[A-Za-z_]\w*(?:\.\w+)*/;
const open = /<\?(?:lasso(?:script)?|=)/i;

const vocabulary: WordList[] = [
  [Keyword.Declaration, 'define', push('definition')],
  [Keyword, 'public protected private provide require', push('definition')],
  [Keyword.Declaration, 'data global local var variable'],
  [Keyword.Constant, 'true false none minimal full all void'],
  [Name.Pseudo, 'self inherited currentcapture givenblock'],
  [Operator.Word, 'and or not'],
  [Num, 'nan infinity'],
  [
    Keyword.Type,
    `array boolean bytes date decimal duration integer list locale map null pair queue regexp set
    stack staticarray string tag xml`,
  ],
  [
    Keyword,
    `abort ascending average by cache case database_names define_tag define_type descending do else
    email_batch encode_set equals fail fail_if fail_ifnot frozen group handle handle_error
    handle_failure header if if_empty if_false if_null if_true import in inline into iterate join
    let loop loop_abort loop_continue loop_count loop_key loop_value match max min namespace_using
    on order output_none params params_up parent portal protect records referer referrer repeating
    resultset return return_value returnhome rows run_children select skip split_thread sum take
    thread to trait type where while with yield yieldhome`,
  ],
  [
    Name.Builtin,
    `action_param action_params client_ip column content_type cookie cookie_set field field_name
    field_names found_count include include_raw include_url keyfield_name keyfield_value library
    local_defined log_critical output records_array redirect_url server_name stdout stdoutnl
    var_defined web_request web_response`,
  ],
];

/** The library is organised in families of tags. */
const library = /(?:date|decode|email|encode|error|file|json|lasso|math|session|string|valid)_\w+/i;

function startsAsCode(context: Context): boolean {
  const { text, options } = context;
  if (options.start_inline !== 'guess') return context.flag('start_inline');
  return !/^\s*[<[]/.test(text) && !open.test(text);
}

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  rule(/\\(?:x[\da-f]{2}|u[\da-f]{4}|[0-7]{1,3}|:[\w -]+:|[^])?/i, Str.Escape),
  rule(re`[^${quote}\\]+`, token),
];

export default lexer({
  options: { parent: 'html', start_inline: 'guess' },
  start: (context) => (startsAsCode(context) ? ['angled'] : []),
  states: {
    root: [
      rule(/\[no_square_brackets\]/i, Comment.Preproc, push('withoutBrackets')),
      rule(/(\[noprocess\])([^]*?)(\[\/noprocess\]|(?![^]))/i, [
        Comment.Preproc,
        parentText,
        Comment.Preproc,
      ]),
      rule(/\[/, Comment.Preproc, push('squared')),
      rule(open, Comment.Preproc, push('angled')),
      rule(/<!--[^]*?-->/, parentText),
      rule(until(re`\[|<!--|${open}`), parentText),
    ],
    withoutBrackets: [rule(open, Comment.Preproc, push('angled')), rule(until(open), parentText)],
    squared: [rule(/\]/, Comment.Preproc, pop), include('code')],
    angled: [rule(/\?>/, Comment.Preproc, pop), include('code')],
    code: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      slashComment,
      rule(/\/\*\*![^]*?\*\//, Comment.Doc),
      blockComment,
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/`[^`]*`/, Str.Backtick),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d*\.\d+(?:e[+-]?\d+)?/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`#(?:${name}|\d+)`, Variable.Instance),
      rule(re`\$${name}`, Variable),
      rule(re`(::)( *)(${name})`, [Punctuation, Text, Name.Label]),
      rule(re`${name}(?=::)`, Name.Attribute),
      rule(/(\.|->)('\w+')/, [Operator, Variable.Class]),
      rule(re`(->\\?|\.\.?)( *)(${name})`, [Operator, Text, Name.Other]),
      rule(re`(?<![\w)])-${name}`, Name.Attribute),
      rule(library, Name.Builtin),
      rule(name, anyCaseWords(vocabulary, Name)),
      rule(re`\/(?=${name} *[;\]])|\{\^|\^\}`, Punctuation),
      rule(/[-+*/%=<>!&|?\\]/, Operator),
      strayMark,
    ],
    definition: [
      rule(/[ \t]+/, Text),
      rule(re`(${name})(->)`, [Name.Class, Operator]),
      rule(re`${name}(?= *=> *(?:type|trait|thread)\b)`, Name.Class, pop),
      rule(re`${name}(?:=(?=\())?|[-+*/%]`, Name.Function, pop),
      otherwise(pop),
    ],
    singleQuoted: quoted("'", Str.Single),
    doubleQuoted: quoted('"', Str.Double),
  },
});
