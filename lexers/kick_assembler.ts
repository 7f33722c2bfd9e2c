import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  anyCaseWords,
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
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { stringBody } from './common/escaped-strings.ts';
import { cmos65c02, mos6502 } from './common/mos6502.ts';

export const meta: Meta = {
  title: 'KickAssembler',
  aliases: ['kickass'],
  filenames: ['*.asm'],
  mimetypes: ['text/x-asm', 'text/x-assembly'],
  signature: /^[ \t]*(?::?BasicUpstart2?\(|\.(?:filenamespace|pseudocommand|segmentdef) )/m,
};

const undocumented = `ahx alr anc anc2 ane arr asr axs dcm dcp ins isb isc lae las lax lds lxa rla rra
  sac sax sbc2 sbx sha shs shx shy sir slo sre tas xaa`;

const dotted = (list: string) => list.replace(/\w+/g, '.$&');
const directives: WordList[] = [
  [Keyword.Constant, '.const'],
  [Keyword.Declaration, dotted('function macro pseudocommand'), push('macroName')],
  [
    Keyword.Declaration,
    dotted('by byte dw dword enum fill fillword label lohifill struct te text var wo word'),
  ],
  [
    Keyword,
    dotted(`align assert asserterror break cpu define disk encoding error errorif eval file
    filemodify filenamespace for if import importonce memblock modify namespace pc plugin print
    printnow pseudopc return segment segmentdef segmentout watch while zp`),
  ],
];

const scriptWords: WordList[] = [
  [Keyword, 'else var virtual'],
  [Keyword.Constant, 'true false null'],
  [
    Name.Constant,
    `BLACK BLUE BROWN CYAN DARK_GRAY DARK_GREY GRAY GREEN GREY LIGHT_BLUE LIGHT_GRAY LIGHT_GREEN
    LIGHT_GREY LIGHT_RED ORANGE PI PURPLE RED WHITE YELLOW`,
  ],
];

const name = /[A-Za-z_]\w*/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      // Only a string marked with `@` has escapes.
      rule(/@"/, Str, push('escapedString')),
      rule(/"[^"\n]*"?/, Str),
      rule(/'.'/, Str.Char),
      rule(/#(?:define|elif|else|endif|if|import|importif|importonce|undef)\b/, Keyword),
      rule(/#?(?:\$[\da-fA-F]+|\d+(?:\.\d+)?)|(?<![\w)])#?%[01]+/, Num),
      rule(re`[!@]?${name}:|!:`, Name.Label),
      // A reference to the next or previous label of that name.
      rule(/!\w*(?:\++|-+)(?![ \t]*[\w($])/, Name.Label),
      rule(/(?<![\w)\]])\.\w+/, words(directives)),
      rule(re`(?<=\.)${name}`, Name),
      rule(
        re`${name}(?![\w(])`,
        anyCaseWords([[Keyword, `${mos6502} ${cmos65c02} ${undocumented}`]]),
      ),
      rule(name, words(scriptWords, Name)),
      rule(/[-+*/%&|^~<>=!?]/, Operator),
      strayMark,
    ],
    macroName: [rule(/[ \t]+/, Text), rule(re`@?${name}`, Name.Function, pop), otherwise(pop)],
    escapedString: stringBody(/"|$/, Str, [rule(/\\\$[\da-fA-F]{2}/, Str.Escape)]),
  },
});
