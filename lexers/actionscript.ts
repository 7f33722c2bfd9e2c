import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  derive,
  goto,
  include,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import javascript, { beforeName, name } from './javascript.ts';

export const meta: Meta = {
  title: 'ActionScript',
  aliases: ['as', 'as3', 'actionscript3', 'actionscript-3'],
  filenames: ['*.as'],
  mimetypes: [
    'application/x-actionscript',
    'application/x-actionscript3',
    'text/x-actionscript',
    'text/actionscript',
  ],
};

const known: WordList[] = [
  [Keyword.Declaration, 'function', push('functionName')],
  [Keyword.Declaration, 'var'],
  [Keyword, 'as case delete do else in instanceof is new return throw typeof', push('operand')],
  [Keyword, 'break catch continue default finally for if switch this try while with'],
  [
    Keyword.Reserved,
    `class const extends implements import interface internal package private protected public super
    use`,
  ],
  [Keyword.Constant, 'true false null undefined NaN Infinity'],
  [
    Name.Builtin,
    `ArgumentError Array Boolean Class Date DefinitionError Error EvalError Function JSON Math
    Namespace Number Object QName RangeError ReferenceError RegExp SecurityError String SyntaxError
    TypeError URIError Vector VerifyError XML XMLList arguments decodeURI decodeURIComponent
    encodeURI encodeURIComponent escape int isFinite isNaN isXMLName parseFloat parseInt trace uint
    unescape void`,
  ],
];

const quoted = (quote: string, token: Token): Rules => [
  rule(re`[^${quote}\\\n]+`, token),
  rule(re`${quote}|$`, token, pop),
  rule(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])?/, Str.Escape),
];

const xmlData = /<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>/;

// XML literals have the same shape as JSX.
export default derive(javascript, {
  states: {
    keys: [],
    object: [include('braces')],
    contextualKeywords: [
      rule(
        re`(?:dynamic|final|intrinsic|namespace|native|override|static)(?=${beforeName})`,
        Keyword.Reserved,
      ),
      rule(/each(?<=for each)|include(?= +["'])/, Keyword),
      rule(/#(?:include|initclip|endinitclip)\b/, Comment.Preproc),
    ],
    names: [rule(name, words(known, Name.Other))],
    functionName: [
      rule(/\s+/, Text),
      rule(re`[gs]et(?=[ \t]+${name})`, Keyword.Reserved),
      javascript.states.functionName,
    ],
    strings: [
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
    punctuation: [
      rule(/\.<|[:;]/, Operator),
      rule(/[()[\],`]/, Punctuation),
      javascript.states.punctuation,
    ],
    element: [rule(xmlData, Comment.Preproc, goto('afterValue')), javascript.states.element],
    children: [
      rule(/<!--[^]*?-->/, Comment),
      rule(xmlData, Comment.Preproc),
      javascript.states.children,
    ],
  },
});
