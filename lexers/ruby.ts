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
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { delimited, openDelimited } from './common/chosen-delimiters.ts';
import { hashComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';
import { closesLater, heredocBodies, heredocEnd, queueHeredoc } from './common/queued-heredocs.ts';

export const meta: Meta = {
  title: 'Ruby',
  aliases: ['rb', 'jruby', 'macruby', 'rake', 'rbx', 'duby', 'gemspec', 'podspec', 'thor'],
  filenames: [
    '*.rb',
    '*.ruby',
    '*.rbw',
    '*.rake',
    '*.gemspec',
    '*.podspec',
    'Rakefile',
    'Guardfile',
    'Gemfile',
    'Capfile',
    'Podfile',
    'Vagrantfile',
    '*.ru',
    '*.prawn',
    'Berksfile',
    '*.arb',
    'Dangerfile',
    'Fastfile',
    'Deliverfile',
    'Appfile',
    '*.thor',
    'Thorfile',
    '*.rbi',
    '*.jbuilder',
    'Brewfile',
    '.irbrc',
  ],
  mimetypes: ['text/x-ruby', 'application/x-ruby'],
  interpreters: ['ruby', 'jruby', 'truffleruby', 'macruby', 'rake'],
  signature: /^(?:# frozen_string_literal: |require_relative ['"])/m,
};

const keywords: WordList[] = [
  [Keyword, 'def', push('definition')],
  [Keyword, 'class', push('className')],
  [Keyword, 'module', push('moduleName')],
  [Keyword, 'alias', push('methodName', 'methodName')],
  [Keyword, 'undef', push('methodName')],
  [
    Keyword,
    `BEGIN END begin break case defined? do else elsif end ensure for if in next raise redo rescue
    retry return super then unless until when while yield`,
  ],
  [Operator.Word, 'and not or'],
  [
    Keyword.Pseudo,
    `__ENCODING__ __FILE__ __LINE__ alias_method attr attr_accessor attr_reader attr_writer catch
    extend false include loop module_function nil prepend private private_class_method
    private_constant protected public refine throw true using`,
  ],
  [
    Name.Builtin,
    `__callee__ __dir__ __method__ __send__ abort at_exit autoload autoload? binding block_given?
    caller caller_locations class_eval const_defined? const_get const_set define_method
    define_singleton_method dup eval exec exit exit! fail fork format freeze frozen? gets
    global_variables instance_eval instance_exec instance_of? instance_variable_get
    instance_variable_set instance_variables is_a? kind_of? lambda load local_variables module_eval
    object_id open p pp print printf proc public_send putc puts rand readline readlines require
    require_relative respond_to? select self send sleep spawn sprintf srand syscall system trap warn`,
  ],
];

export const name = re`${identifier}(?:[?!](?!=))?`;
const constant = re`[A-Z][\w${wide}]*`;
const className = re`[A-Z${wide}][\w${wide}]*`;
const operatorName = /\[\]=?|[-+!~]@|\*\*?|<=>|===?|[=!]~|!=|<[<=]?|>[>=]?|[-+/%&|^~!`]/;
const global = re`\$(?:[\w${wide}]+|-\w|[~*$?!@/\\;,.=:<>"&'\x60+])`;
const digits = /\d+(?:_\d+)*/;
const exponent = re`[eE][+-]?${digits}`;
const escape =
  /\\(?:[MC]-\\?|c\\?){0,2}(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|u\{[\da-fA-F \t]*\}|[0-7]{1,3}|[^])/;

// `/`, `%`, `?` and `<<` open a literal where an operand is due, and are operators after one.
const operandEnd = re`[\w${wide})\]}"'\x60]|\$[^\w\s]`;
const opensOperand =
  /and|break|case|do|else|elsif|if|in|next|not|or|return|then|unless|until|when|while/;
const operandDue = re`(?<!${operandEnd}[ \t]*|${operandEnd}[ \t]*\\\n[ \t]*)|(?<=(?<![\w.@$:])${opensOperand}[ \t]*)`;
// After a bare name, a space before the sign and none after it make a first argument.
const argumentDue = re`(?<=(?<![\w@$:])(?!(?:end|self|true|false|nil)\b)[a-z_]\w*[ \t]+)`;
const literalDue = re`${operandDue}|${argumentDue}(?!.[\s=])`;
// A local variable would be divided instead, so such a regex must also end as an argument does.
const restOfRegex = re`(?:[^/\\\n]|\\.)*/[imxounes]*(?![\w(@]| +(?!(?:and|do|end|if|or|then|unless)\b)[\w(@])`;

const percent = (letters: string, token: Token, state: string) =>
  rule(re`${literalDue}%${letters}([^\w\s${wide}])`, openDelimited(token, state));

const heredoc: Callback = ([opener, indent, quote, quotedTag, bareTag], context) => {
  const tag = quotedTag ?? bareTag;
  // A session hands over one line at a time, so there is no later line to look at.
  const likely = context.flag('linewise') && /^[A-Z]/.test(tag);
  if (!indent && !likely && !closesLater(context, tag)) return false;
  context.emit(Operator, 2 + indent.length);
  context.emit(Name.Constant, opener.length - 2 - indent.length);
  queueHeredoc(context, {
    tag,
    indented: !!indent,
    state: quote === "'" ? 'rawHeredoc' : 'heredoc',
  });
  if (context.state === 'interpolation') {
    // The line may outlast the string, so its state goes underneath the string's.
    context.go(pop);
    context.go(goto('heredocLine', context.state, 'interpolation'));
  } else if (context.state === 'root') context.go(push('heredocLine'));
};

const interpolation = [
  rule(/#\{/, Str.Interpol, push('interpolation')),
  rule(re`#(?:@@?|\$)${identifier}|#\$\d+`, Str.Interpol),
];
const expansions = [interpolation, rule(escape, Str.Escape)];
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  expansions,
  rule(re`[^${quote}\\#]+|[^]`, token),
];
const interpolatedLabel = /(?:[^"\\#\n]|\\.|#(?!\{)|#\{[^{}\n]*\})*":\s/;
const spaces = rule(/[ \t]+/, Text);
const path = (token: Token): Rules => [
  spaces,
  rule(re`${className}(?=:)`, Name.Namespace),
  rule(/::/, Operator),
  rule(className, token, pop),
  otherwise(pop),
];

export default lexer({
  states: {
    root: [rule(/\s*\n/, Text), include('code')],
    code: [
      rule(/[^\S\n]+|\\\n/, Text),
      hashComment,
      rule(/^=begin\b[^]*?(?:\n=end\b.*|(?![^]))/, Comment.Multiline),
      rule(/^__END__$[^]*/, Comment.Preproc),
      include('literals'),
      rule(re`${name}:(?!:)|"[^"\\#\n]*":(?!:)|'[^'\\\n]*':(?!:)`, Str.Symbol),
      rule(/::(?=[a-z])/, Operator, push('member')),
      rule(/::/, Operator),
      rule(
        re`(?<![\w)\]"']):(?:@{0,2}${name}|${global}|${operatorName})(?:=(?![>=~]))?`,
        Str.Symbol,
      ),
      rule(/(?<![\w)\]"']):'(?:[^'\\]|\\[^])*'/, Str.Symbol),
      rule(/(?<![\w)\]"']):"/, Str.Symbol, push('symbol')),
      rule(re`"(?=${interpolatedLabel})`, Str.Symbol, push('label')),
      rule(/"[^"\\#]*"/, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(/'(?:[^'\\]|\\[^])*'/, Str.Single),
      rule(/`/, Str.Backtick, push('command')),
      rule(re`${operandDue}/|${argumentDue}/(?![\s=])(?=${restOfRegex})`, Str.Regex, push('regex')),
      // The body of a one-line method starts after its parameters.
      rule(/(?<=\) )(?<=\bdef [^\s()]{1,80}\([^()\n]{0,200}\) )\//, Str.Regex, push('regex')),
      percent('r', Str.Regex, 'percentRegex'),
      percent('[qwis]', Str.Other, 'rawPercent'),
      percent('[QWIx]?', Str.Other, 'percent'),
      rule(
        re`(?:${operandDue}|(?<=[ \t])(?<!\bclass[ \t]+))<<([-~]?)(?:(["'\x60])(.*?)\2|(${identifier}))`,
        heredoc,
      ),
      rule(re`@@${identifier}`, Variable.Class),
      rule(re`@${identifier}`, Variable.Instance),
      rule(global, Variable.Global),
      include('names'),
      rule(/\.\.\.?|&&=?|\|\|=?|\*\*=?|<=>|<<=?|>>=?|[=-]>|===|[=!]~|[-+*/%&|^<>=!]=?|~/, Operator),
      rule(/&?\./, Punctuation, push('call')),
      rule(/\?/, Punctuation, push('ternary')),
      rule(/[()[\]{},;:\\@$'…]/, Punctuation),
    ],
    literals: [
      rule(/0[xX][\da-fA-F_]+r?i?/, Num.Hex),
      rule(/0[bB][01_]+r?i?/, Num.Bin),
      rule(/0[oO_]?[0-7][0-7_]*r?i?/, Num.Oct),
      rule(re`${digits}(?:\.${digits}${exponent}?|${exponent})(?:r?i?\b)?`, Num.Float),
      rule(re`(?:0[dD])?${digits}(?:r?i?\b)?`, Num.Integer),
      rule(re`${literalDue}\?(?:${escape}|[\ud800-\udbff].|[^\s\\])(?!:?\w)`, Str.Char),
    ],
    names: [
      rule(constant, words([[Keyword, 'BEGIN END']], Name.Constant)),
      rule(re`(?=[${wide}])${name}`, ([word], context) =>
        context.emit(/^[\p{Lu}\p{Lt}]/u.test(word) ? Name.Constant : Name),
      ),
      rule(re`${name}(?=\(| ["']| :\w)`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
    ],
    member: [rule(re`${name}(?=\()`, Name.Function, pop), rule(name, Name, pop)],
    call: [
      rule(/\s+/, Text),
      hashComment,
      rule(name, Name.Function, pop),
      rule(re`(?<=\.)${operatorName}`, Name.Function, pop),
      otherwise(pop),
    ],
    // The first branch may touch its colon without being a label.
    ternary: [
      spaces,
      rule(re`(?![A-Z])${name}(?=:)`, words(keywords, Name), pop),
      rule(re`${constant}(?=:)`, Name.Constant, pop),
      rule(/([a-z_]\w*)( +)(:)(?=\w)/, [words(keywords, Name), Text, Punctuation], pop),
      rule(/"/, Str.Double, goto('string')),
      rule(/'[^'\\\n]*'/, Str.Single, pop),
      otherwise(pop),
    ],
    definition: [
      spaces,
      rule(re`${identifier}(?=\.|::)`, Name.Class),
      rule(/\.|::/, Operator),
      // `def a=(b)` is a setter, and `def a = b` has no `end`.
      rule(re`${identifier}[?!=]?|${operatorName}`, Name.Function, pop),
      otherwise(pop),
    ],
    methodName: [
      spaces,
      rule(re`:(?:${identifier}[?!=]?|${operatorName})`, Str.Symbol, pop),
      rule(re`${identifier}[?!=]?|${operatorName}`, Name.Function, pop),
      otherwise(pop),
    ],
    className: path(Name.Class),
    moduleName: path(Name.Namespace),
    string: quoted('"', Str.Double),
    label: [rule(/":/, Str.Symbol, pop), include('symbol')],
    symbol: quoted('"', Str.Symbol),
    command: quoted('`', Str.Backtick),
    regex: [
      rule(/\/[imxounes]*/, Str.Regex, pop),
      interpolation,
      rule(/[^/\\#]+|\\?[^]/, Str.Regex),
    ],
    percent: delimited(Str.Other, expansions),
    rawPercent: delimited(Str.Other, []),
    percentRegex: delimited(Str.Regex, interpolation, goto('regexFlags')),
    regexFlags: [rule(/[imxounes]*/, Str.Regex, pop)],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\{/, Punctuation, push('braces')), heredocBodies, include('code')],
    heredocLine: [heredocBodies, include('code')],
    heredoc: [heredocEnd(Name.Constant), expansions, rule(/[^\\#\n]+|[^]/, Str.Heredoc)],
    rawHeredoc: [heredocEnd(Name.Constant), rule(/.+|[^]/, Str.Heredoc)],
  },
});
