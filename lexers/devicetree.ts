import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { anyOf, charLiteral, lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Devicetree',
  aliases: ['dts'],
  filenames: ['*.dts', '*.dtsi', '*.dtso'],
  mimetypes: ['text/x-devicetree'],
};

const directive = anyOf('define elif else endif error if ifdef ifndef line pragma undef warning');
const nodeName = /[A-Za-z_\d][\w,.+-]*/;
const standardProperties = `#address-cells #interrupt-cells #size-cells compatible device_type
  dma-coherent dma-noncoherent dma-ranges interrupt-controller interrupt-map interrupt-map-mask
  interrupt-parent interrupts interrupts-extended model name phandle ranges reg status virtual-reg`;

export default lexer({
  states: {
    root: [
      include('anywhere'),
      rule(/\/(?=\s*\{)/, Name.Function),
      rule(re`(${nodeName})(@)([\w,.+-]*)`, [Name.Function, Operator, Num.Hex]),
      rule(re`${nodeName}(?=\s*\{)`, Name.Function),
      rule(/[A-Z_][A-Z\d_]*(?=\()/, Name.Function, push('macroArguments')),
      rule(/[\w#][\w,.+?#-]*/, words([[Keyword.Reserved, standardProperties]], Name.Attribute)),
      rule(/=/, Operator, push('value')),
      strayMark,
    ],
    anywhere: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/(#[ \t]*include)([ \t]*)(<[^>\n]*>|"[^"\n]*")/, [
        Comment.Preproc,
        Text,
        Comment.PreprocFile,
      ]),
      rule(re`#[ \t]*${directive}(?![\w,-])(?:[^\\\n/]|\\[^]|/(?![/*]))*`, Comment.Preproc),
      rule(/\/[a-z][a-z\d-]*\//, Comment.Preproc),
      rule(/[A-Za-z_]\w*:/, Name.Label),
      rule(/&(?:[A-Za-z_]\w*|\{[^{}\n]*\})/, Name.Function),
      rule(/"/, Str, push('string')),
    ],
    value: [
      rule(/;|(?=\})/, Punctuation, pop),
      rule(/\[/, Punctuation, push('bytes')),
      include('cells'),
    ],
    macroArguments: [rule(/\(/, Punctuation, goto('expression'))],
    expression: [rule(/\)|(?=[;}])/, Punctuation, pop), rule(/[<>]+/, Operator), include('cells')],
    cells: [
      include('anywhere'),
      rule(charLiteral, Str.Char),
      rule(/0[xX][\da-fA-F]+[UL]*/, Num.Hex),
      rule(/\d+[UL]*/, Num.Integer),
      rule(/\w+(?=\()/, Name.Function),
      rule(/\w+/, Name),
      rule(/\(/, Punctuation, push('expression')),
      rule(/[-+*/%&|^~!?:=]/, Operator),
      strayMark,
    ],
    bytes: [include('anywhere'), rule(/[\da-fA-F]+/, Num.Hex), rule(/\]?/, Punctuation, pop)],
    string: lineString('"'),
  },
});
