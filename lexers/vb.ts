import {
  Comment,
  Keyword,
  Literal,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { decimalNumbers, radixNumbers, remarks } from './common/basic-syntax.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';
import { introducedName } from './common/introduced-name.ts';

export const meta: Meta = {
  title: 'Visual Basic',
  aliases: ['visualbasic', 'vbnet', 'vb.net', 'vba', 'vbs', 'vbscript', 'vb6', 'visual-basic'],
  filenames: ['*.vbs', '*.vb'],
  mimetypes: ['text/x-visualbasic', 'application/x-visualbasic'],
};

const keywords: WordList[] = [
  [Keyword, 'Sub Function Property', push('procedureName')],
  [Keyword, 'Class Structure Enum Interface', push('typeName')],
  [Keyword, 'Imports Namespace Module', push('namespaceName')],
  [Keyword, 'Dim Const', push('variableName')],
  [Keyword, 'End Exit Continue', push('blockKind')],
  [Keyword, 'Option', push('option')],
  [
    Keyword,
    `AddHandler Alias Async Await ByRef ByVal Call Case Catch CBool CByte CChar CDate CDbl CDec
    CInt CLng CObj CSByte CShort CSng CStr CType CUInt CULng CUShort Declare Default DefBool
    DefByte DefCur DefDate DefDbl DefInt DefLng DefObj DefSng DefStr DefVar Delegate DirectCast Do
    Each Else ElseIf EndIf Erase Error Event False Finally For Friend Get GetXmlNamespace Global
    GoSub GoTo Handles If Implements Inherits Iterator Let Lib Loop Me MustInherit MustOverride
    MyBase MyClass NameOf Narrowing New Next Not Nothing NotInheritable NotOverridable Of On
    Operator Optional Overloads Overridable Overrides ParamArray Partial Preserve Private
    Protected PtrSafe Public RaiseEvent ReadOnly ReDim RemoveHandler Resume Return Select Set
    Shadows Shared Static Step Stop SyncLock Then Throw To True Try TryCast Until Using Wend When
    While Widening With WithEvents WriteOnly Yield`,
  ],
  [
    Keyword.Type,
    `Boolean Byte Char Currency Date Decimal Double Integer Long LongLong LongPtr Object SByte
    Short Single String UInteger ULong UShort Variant`,
  ],
  [
    Operator.Word,
    'AddressOf And AndAlso As Eqv GetType Imp In Is IsNot Like Mod Or OrElse TypeOf Xor',
  ],
];

// A type character ends a name only where no operand follows: `a&b` and `rs!Field` are operators.
const name = re`${identifier}(?:[%&@!#$](?![\w"[${wide}]))?`;
const declared = re`${name}|\[${identifier}\]`;
const xmlName = /[A-Za-z_][\w.:-]*/;
const queryClause = /Aggregate|By|Equals|Group|Into|Join|Order By|Skip|Take|Where/;
const queryEnd = /Ascending|Descending|Distinct|Group(?<=Into Group)/;
const infix = /And|AndAlso|As|Else|In|Is|IsNot|Like|Mod|Or|OrElse|Then|To/;
const directive =
  /#(?:(?:End|Else)[ \t]*)?(?:If|Region|Const|ExternalSource|ExternalChecksum)|#(?:Else|Disable|Enable)/i;
const xmlExpression = rule(/<%=/, Str.Interpol, push('xmlExpression'));
const doubledQuote = rule(/""/, Str.Escape);

export default lexer({
  states: {
    root: [
      rule(re`${directive}\b.*`, Comment.Preproc),
      // Query words are not reserved, but no name stands where they do.
      rule(re`(?<!\S)${queryClause}(?= +(?!${infix}\b)[A-Za-z_\d(])`, Keyword),
      rule(
        re`(?<=[\w)] )(?<!(?:Dim|If|Not|And|Or|As|Return) )${queryEnd}(?=[,)]|$| +(?!${infix}\b)[A-Z_])`,
        Keyword,
      ),
      rule(/(?<=\{ ?|, )Key(?= \.)|(?<=Declare )(?:Ansi|Auto|Unicode)\b/, Keyword),
      rule(re`^([ \t]*)(${/Type/i})( +)(${identifier})(?=[ \t]*(?:'|$))`, [
        Text,
        Keyword,
        Text,
        Name.Class,
      ]),
      rule(re`(${/Public|Private/i})( +)(Type)( +)(?!As\b)(${identifier})`, [
        Keyword,
        Text,
        Keyword,
        Text,
        Name.Class,
      ]),
      rule(/From(?= (?:\w+ (?:In|As) |\{))|Custom(?= Event )/, Keyword),
      include('expression'),
    ],
    expression: [
      rule(/[^\S\n]+|\n+/, Text),
      remarks,
      rule(/"/, Str, push('string')),
      rule(/\$"/, Str, push('interpolated')),
      rule(/#[ \t]*(?:\d+[-/:]|[a-z]{3,9} \d+, \d)[\d/: -]*(?:[AP]M *)?#/i, Literal.Date),
      radixNumbers,
      decimalNumbers(/[frd]\b|[!#@]/i, /u?[sil]\b|[%&](?!\w)/i),
      rule(/_(?=\s|$)/, Punctuation),
      rule(re`(?<=[.!])${name}|\[${identifier}\]`, Name),
      rule(name, anyCaseWords(keywords, Name)),
      rule(re`(?<== |Return |Select )<${xmlName}(?=[\s/>])`, Name.Tag, push('xmlTag')),
      rule(/:=|[-+*/\\^&<>=]/, Operator),
      strayMark,
    ],
    // Since Visual Basic 14 a string may span lines. An unclosed one ends with its procedure.
    string: [
      doubledQuote,
      rule(/"(?:c\b)?/i, Str, pop),
      rule(/\n(?=[ \t]{0,40}End (?:Sub|Function|Property)$)/, Text, pop),
      rule(/[^"\n]+|\n/, Str),
    ],
    interpolated: [
      rule(/""|\{\{|\}\}/, Str.Escape),
      rule(/"/, Str, pop),
      rule(/\{/, Str.Interpol, push('hole')),
      rule(/[^"{}]+|\}/, Str),
    ],
    hole: [
      rule(/(?::(?!=)[^}"\n]*)?\}|$/, Str.Interpol, pop),
      rule(/\{/, Punctuation, push('braces')),
      include('expression'),
    ],
    braces: [
      rule(/\}|$/, Punctuation, pop),
      rule(/\{/, Punctuation, push('braces')),
      include('expression'),
    ],
    procedureName: [
      rule(/(?:Get|Let|Set)(?= +[A-Z])(?! +As\b)/i, Keyword),
      introducedName(declared, Name.Function),
    ],
    typeName: introducedName(declared, Name.Class),
    namespaceName: introducedName(re`${identifier}(?:\.${identifier})*`, Name.Namespace),
    variableName: introducedName(
      declared,
      anyCaseWords([[Keyword, 'WithEvents Shared']], Variable),
    ),
    blockKind: introducedName(
      /(?:Sub|Function|Property|Class|Structure|Enum|Interface|Namespace|Module|Type)\b/i,
      Keyword,
    ),
    option: [
      rule(/[ \t]+/, Text),
      rule(
        /(?:Base|Binary|Compare|Database|Explicit|Infer|Module|Off|On|Private|Strict|Text)\b/i,
        Keyword.Declaration,
      ),
      otherwise(pop),
    ],
    xmlTag: [
      rule(/\s+/, Text),
      rule(/\/>/, Name.Tag, pop),
      rule(/>/, Name.Tag, goto('xmlContent')),
      xmlExpression,
      rule(xmlName, Name.Attribute),
      rule(/=/, Operator),
      rule(/"[^"]*"|'[^']*'/, Str),
      otherwise(pop),
    ],
    xmlContent: [
      rule(re`</${xmlName}?\s*>`, Name.Tag, pop),
      xmlExpression,
      rule(/<!--[^]*?(?:-->|(?![^]))/, Comment.Multiline),
      rule(/<!\[CDATA\[[^]*?(?:\]\]>|(?![^]))/, Str.Other),
      rule(re`<(?:${xmlName}|(?=<%))`, Name.Tag, push('xmlTag')),
      // A placeholder, as in `x = <value>`, is never closed: a statement in the margin ends it.
      rule(/\n(?=[ \t]{0,40}(?:End|Dim) )/, Text, pop),
      rule(/[^<\n]+|[<\n]/, Text),
    ],
    xmlExpression: [rule(/%>/, Str.Interpol, pop), include('root')],
  },
});
