import {
  Comment,
  Keyword,
  Literal,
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
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { placeholder } from './common/command-lines.ts';

export const meta: Meta = {
  title: 'Nushell',
  aliases: ['nu'],
  filenames: ['*.nu', '*.nuon'],
  mimetypes: ['application/x-nuscript'],
  interpreters: ['nu'],
};

const constants: WordList = [Keyword.Constant, 'true false null'];
const operatorWords = `and bit-and bit-or bit-shl bit-shr bit-xor ends-with has in like mod not
  not-ends-with not-has not-in not-like not-starts-with or starts-with xor`;

const commands: WordList[] = [
  [Keyword, 'def extern', push('definition')],
  [Keyword, 'alias module', push('declared', 'definition')],
  [Keyword.Declaration, 'let mut const', push('declared', 'variableName')],
  [Keyword, 'for', push('arguments', 'variableName')],
  [Keyword, 'export', push()],
  [Keyword.Namespace, 'use hide source source-env overlay export-env'],
  [Keyword, 'break catch continue else if loop match return try while'],
  [Operator.Word, 'not'],
  constants,
  [
    Name.Builtin,
    `all ansi any append ast banner cal cd char chunk-by chunks clear collect columns commandline compact complete cp
    debug decode default describe do drop du each echo encode enumerate every exec exit explain explore
    fill filter find first flatten generate get glob grid group-by headers help hide-env histogram
    history ignore input insert inspect interleave is-admin is-empty is-not-empty is-terminal items
    join kill last length lines load-env ls merge metadata mkdir mktemp move mv nu-check nu-highlight open panic
    par-each parse port prepend print ps pwd range reduce reject rename reverse rm rotate run-external
    save select seq shuffle skip sleep slice sort sort-by start sys table take tee timeit touch
    transpose tutor ulimit umask uname unlet uniq uniq-by update upsert values version watch where which whoami
    window with-env wrap zip`,
  ],
];

/** Commands whose names have a second word: `str join`, `into int`. */
const family =
  /attr|bits|bytes|commandline|config|date|debug|detect|error|format|from|hash|http|into|job|keybindings|math|path|plugin|polars|query|random|roll|scope|split|stor|str|sys|term|to|url|view/;
const twoWords = re`${family} [a-z][a-z\d-]*|(?:skip|take) (?:until|while)|each while|drop (?:column|nth)|merge deep|input list(?:en)?|update cells|ansi (?:gradient|link|strip)|(?:en|de)code (?:base\w+|hex)|metadata (?:access|set)|seq (?:char|date)`;

const bareWord = /[^\s|;()[\]{}"'`,$][^\s|;()[\]{}"',]*/;
const wordEnd = /(?![^\s|;()[\]{},])/;
const name = /[A-Za-z_][\w-]*/;
const digits = /\d[\d_]*/;
const unit = /ns|[uµm]s|sec|min|hr|day|wk|(?:[kmgtpe]i?)?b/i;
const numberEnd = /(?![^\s|;()[\]{},.:])(?!\.\w|:\S)/;
const blank = rule(/[^\S\n]+/, Text);
const space = rule(/\s+/, Text);
const comment = rule(/(?<![^\s([{;|])#.*/, Comment.Single);
const flag = rule(/--?[A-Za-z][\w-]*/, Name.Tag);
const escape = rule(/\\(?:u\{[\da-fA-F]+\}|[^])?/, Str.Escape);
const interpolation = rule(/\(/, Str.Interpol, push('interpolation'));
const key = rule(/[\w-]+(?= *:(?:[\s$"'([{]|$))/, Name.Attribute);

export default lexer({
  states: {
    root: [rule(/[)\]}]/, Punctuation), include('statement')],
    statement: [
      space,
      comment,
      rule(/[|;,]/, Punctuation),
      rule(/^>(?= )/, Punctuation),
      rule(/@[a-z][\w-]*/, Name.Decorator, push('arguments')),
      rule(/([A-Z_][A-Z\d_]*)(=)([^\s"'$(]*)/, [Variable, Operator, Text]),
      rule(re`${twoWords}${wordEnd}`, Name.Builtin, push('arguments')),
      rule(/\^/, Operator, push('arguments', 'external')),
      rule(
        re`(?:[A-Za-z]|[.~]*/)[\w./-]*${wordEnd}(?![ \t]+=>)`,
        words(commands, Name.Function),
        push('arguments'),
      ),
      otherwise(push('arguments')),
    ],
    external: [rule(bareWord, Name.Function, pop), otherwise(pop)],
    arguments: [
      blank,
      rule(/=>|[-+*/]?=(?=\s)|\+\+=/, Operator, pop),
      rule(re`(?:else if|else|catch|if)${wordEnd}`, Keyword),
      include('value'),
      otherwise(pop),
    ],
    value: [
      comment,
      include('string'),
      rule(/\$\w+/, words([[Variable.Magic, '$env $in $it $nu']], Variable), push('cellPath')),
      rule(/\(/, Punctuation, push('cellPath', 'parentheses')),
      rule(/\[/, Punctuation, push('cellPath', 'list')),
      rule(/\{/, Punctuation, push('braceStart')),
      rule(/\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?(?![\w.-])/, Literal.Date),
      rule(/0[xob]\[[\s\da-fA-F,]*\]|0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+/, Num),
      rule(re`-?${digits}(?:\.${digits})?(?:e[+-]?\d+)?${unit}?${numberEnd}`, Num),
      rule(/\.\.\.(?=[$[({])|\.\.[<=]?(?=[-\d$(])|(?<=[\w)])\.\./, Operator),
      rule(
        re`(?:[=!][=~]|[<>]=?|\*\*|//|\+\+|[-+*/]|(?:out|err|[oe])(?:\+(?:out|err|[oe]))?>[>|]?)${wordEnd}`,
        Operator,
      ),
      placeholder,
      flag,
      rule(/(?<=\w)=/, Operator),
      rule(bareWord, words([constants, [Operator.Word, operatorWords]], Text)),
      rule(/\$/, Text),
    ],
    cellPath: [rule(/(\.)([\w-]+[?!]?)/, [Punctuation, Name.Attribute]), otherwise(pop)],
    parentheses: [rule(/\)/, Punctuation, pop), rule(/[\]}]/, Punctuation), include('statement')],
    interpolation: [rule(/\)/, Str.Interpol, pop), include('parentheses')],
    list: [
      rule(/\]|(?=[)}])/, Punctuation, pop),
      space,
      rule(/[,;|]/, Punctuation),
      include('value'),
    ],

    // What comes first tells a closure, a record and a block apart.
    braceStart: [
      space,
      comment,
      rule(/\|/, Punctuation, goto('block', 'closureParameters')),
      rule(/(?=(?:[\w-]+|"[^"\n]*"|'[^'\n]*'|\$\w+) *:(?!\/)|\.\.\.)/, Text, goto('record')),
      otherwise(goto('block')),
    ],
    block: [rule(/\}/, Punctuation, pop), include('root')],
    record: [
      rule(/\}|(?=[)\]])/, Punctuation, pop),
      space,
      key,
      rule(/[A-Za-z_][\w-]*(?=:(?![/\\]))/, Name.Attribute),
      rule(/[:,;|]/, Punctuation),
      include('value'),
    ],

    definition: [
      blank,
      flag,
      rule(/"[^"\n]*"|'[^'\n]*'|`[^`\n]*`|[^\s[({=]+/, Name.Function, goto('signature')),
      otherwise(pop),
    ],
    signature: [
      blank,
      flag,
      rule(/[[(]/, Punctuation, goto('pipelineTypes', 'parameters')),
      otherwise(pop),
    ],
    parameters: [rule(/[\])]|(?=\{)/, Punctuation, pop), include('parameter')],
    closureParameters: [rule(/\||(?=\})/, Punctuation, pop), include('parameter')],
    parameter: [
      space,
      comment,
      rule(/(\()(-\w)(\))/, [Punctuation, Name.Tag, Punctuation]),
      flag,
      rule(re`\$?${name}`, Variable),
      rule(/:/, Punctuation, push('type')),
      rule(/=/, Operator, push('defaultValue')),
      rule(/[^]/, Punctuation),
    ],
    defaultValue: [blank, otherwise(goto('oneValue'))],
    oneValue: [include('value'), otherwise(pop)],
    type: [blank, rule(name, Keyword.Type, goto('afterType')), otherwise(pop)],
    afterType: [
      rule(/</, Punctuation, push('typeArguments')),
      rule(/@(?:[\w-]+|"[^"\n]*"|'[^'\n]*')?/, Name.Decorator),
      otherwise(pop),
    ],
    typeArguments: [rule(/>/, Punctuation, pop), space, key, include('typeNames')],
    // `: [string -> int, nothing -> int]`, between the parameters and the body.
    pipelineTypes: [blank, rule(/\[/, Punctuation, push('typeList')), include('typeNames')],
    typeList: [rule(/\]/, Punctuation, pop), space, comment, include('typeNames')],
    typeNames: [
      rule(/->/, Operator),
      rule(/[:,]/, Punctuation),
      rule(/[A-Za-z]\w*(?:-\w+)*/, Keyword.Type, push('afterType')),
      otherwise(pop),
    ],
    variableName: [blank, rule(re`\$?${name}`, Variable, pop), otherwise(pop)],
    declared: [
      blank,
      rule(/:/, Punctuation, push('type')),
      rule(/=/, Operator, pop),
      otherwise(pop),
    ],

    string: [
      rule(/r(#+)'[^]*?(?:'\1|(?![^]))/, Str.Other),
      rule(/'[^']*'?/, Str.Single),
      rule(/`[^`\n]*`?/, Str.Backtick),
      rule(/"/, Str.Double, push('double')),
      rule(/\$"/, Str.Double, push('interpolatedDouble')),
      rule(/\$'/, Str.Single, push('interpolatedSingle')),
    ],
    double: [rule(/"/, Str.Double, pop), escape, rule(/[^"\\]+/, Str.Double)],
    interpolatedDouble: [
      rule(/"/, Str.Double, pop),
      escape,
      interpolation,
      rule(/[^"\\(]+/, Str.Double),
    ],
    interpolatedSingle: [rule(/'/, Str.Single, pop), interpolation, rule(/[^'(]+/, Str.Single)],
  },
});
