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
  lexer,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'APL',
  filenames: ['*.apl', '*.aplf', '*.aplo', '*.apln', '*.aplc', '*.apli', '*.dyalog'],
  interpreters: ['apl', 'dyalog', 'dyalogscript'],
};

const controlWords = `access andif attribute case caselist class continue disposable else elseif
  end endclass enddisposable endfor endhold endif endinterface endnamespace endproperty endrepeat
  endsection endselect endtrap endwhile endwith field for goto hold if implements in include
  ineach interface leave namespace orif property repeat require return section select signature
  trap until using while with`;

// The signs × and ÷ stand among the Latin letters of Unicode.
const letters = 'A-Za-z_∆⍙À-ÖØ-öø-ÿ';
const name = re`[${letters}][${letters}\d¯]*`;
const real = /¯?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][¯+]?\d+)?/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/⍝.*/, Comment.Single),
      rule(/'(?:[^'\n]|'')*'?/, Str.Single),
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(re`${real}(?:[jJ]${real})?`, Num),
      // A system command, or a user command.
      rule(/(?<=^ *)[)\]][A-Za-z][\w.]*/, Keyword.Pseudo),
      rule(/:[A-Za-z]+\b/, anyCaseWords([[Keyword, controlWords.replace(/\w+/g, ':$&')]])),
      rule(re`⎕${name}?|⍞`, Name.Builtin),
      rule(name, Variable),
      rule(/[⍺⍵⍶⍹∇#]/, Name.Pseudo),
      rule(/⍬/, Name.Constant),
      rule(/[←→]/, Keyword.Declaration),
      // Operators, which make a function of a function.
      rule(/[/\\⌿⍀¨⍨⍣.∘⍤⍥⍛@⌸⌺⍠⌶&]/, Name.Attribute),
      rule(/[()[\]{};:⋄◊]/, Punctuation),
      rule(/[^]/, Operator),
    ],
  },
});
