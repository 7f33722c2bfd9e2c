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
import { blockComment, slashComment } from './common/comments.ts';
import { anyOf, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = { title: '.NET IL', aliases: ['msil'], filenames: ['*.il'] };

const known: WordList[] = [
  [
    Keyword,
    `abstract aggressiveinlining algorithm ansi as assembly at auto autochar beforefieldinit
    bestfit catch cdecl charmaperror cil class default enum explicit extends extern famandassem
    family famorassem fastcall fault field filter final finally flags forwarder forwardref handler
    hidebysig il implements import in init initonly instance interface internalcall lasterr
    literal managed marshal method modopt modreq native nested newslot noinlining nomangle
    nooptimization notserialized opt optil out pinned pinvokeimpl preservesig private privatescope
    public reqsecobj retargetable rtspecialname runtime sealed sequential serializable specialname
    static stdcall strict synchronized thiscall tls to unicode unmanaged valuetype vararg virtual
    winapi`,
  ],
  [
    Keyword.Type,
    `bool bytearray char float32 float64 int int8 int16 int32 int64 object string typedref uint
    uint8 uint16 uint32 uint64 unsigned void`,
  ],
  [Keyword.Constant, 'true false nullref'],
];

// An opcode is one of these, then suffixes such as `.i4` and `.s`.
const stem = anyOf(
  `add and arglist beq bge bgt ble blt bne box br break brfalse brinst brnull brtrue brzero call
  calli callvirt castclass ceq cgt ckfinite clt constrained conv cpblk cpobj div dup endfault
  endfilter endfinally initblk initobj isinst jmp ldarg ldarga ldc ldelem ldelema ldfld ldflda
  ldftn ldind ldlen ldloc ldloca ldnull ldobj ldsfld ldsflda ldstr ldtoken ldvirtftn leave
  localloc mkrefany mul neg newarr newobj nop not or pop readonly refanytype refanyval rem ret
  rethrow shl shr sizeof starg stelem stfld stind stloc stobj stsfld sub switch tail throw
  unaligned unbox volatile xor`,
);

const branch = /(?:b(?:eq|[gl][et]|ne|r(?:false|true)?)|leave)(?:\.un)?(?:\.s)?/;

const part = re`[A-Za-z_$@?${wide}][\w$@?\`${wide}]*`;
const name = re`${part}(?:\.${part})*`;
const quotedName = /'(?:[^'\\\n]|\\.)*'/;

export default lexer({
  states: {
    root: [
      include('gaps'),
      rule(/"/, Str, push('string')),
      rule(/^#[a-z]+/, Comment.Preproc),
      rule(/\.c?ctor\b/, Name.Function),
      rule(/\.[a-z]+/, Keyword.Declaration),
      rule(
        /(=|bytearray)(\s*)(\()(?=\s*[\da-fA-F]{2}\b)/,
        [words(known, Operator), Text, Punctuation],
        push('bytes'),
      ),
      rule(re`(${branch})([ \t]+)(${part})`, [Operator.Word, Text, Name.Label]),
      rule(re`${stem}(?:\.(?:[iur][1248]?|[smM\d]1?|un|ovf|ref|any))*\.?(?=\s|$)`, Operator.Word),
      rule(re`IL_[\da-fA-F]+:?|${part}:(?!:)`, Name.Label),
      rule(re`(\[)((?!in\]|out\]|opt\])${name})(\])(?=[\w'])`, [
        Punctuation,
        Name.Namespace,
        Punctuation,
      ]),
      rule(/!!?\w+/, Name.Class),
      rule(re`(?:${name}|${quotedName})(?= ?\(|<[^<>()\n]{1,80}>\()`, words(known, Name.Function)),
      rule(re`(?<=::)${name}|${quotedName}|V_\d+\b`, Variable),
      rule(re`(?=[A-Z])${name}`, Name.Class),
      rule(name, words(known, Name)),
      numbers({ afterPoint: /(?!\.)/, binary: false, octal: false }),
      rule(/[-+=&*]/, Operator),
      strayMark,
    ],
    gaps: [whiteSpace, slashComment, blockComment],
    bytes: [include('gaps'), rule(/[\da-f]{2}/i, Num.Hex), otherwise(pop)],
    string: lineString('"'),
  },
});
