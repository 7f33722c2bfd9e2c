import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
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
import { stringBody } from './common/escaped-strings.ts';
import { verilogNumbers } from './common/verilog-numbers.ts';

export const meta: Meta = {
  title: 'Verilog and System Verilog',
  aliases: ['systemverilog', 'sv', 'svh', 'system-verilog'],
  filenames: ['*.v', '*.sv', '*.svh', '*.vh'],
  mimetypes: ['text/x-verilog', 'text/x-systemverilog'],
  signature:
    /^(?:`(?:timescale|default_nettype) |endmodule\b|module \w+ ?#\()|\balways(?:_ff)? ?@/m,
};

const known: WordList[] = [
  [
    Keyword,
    'checker class interface macromodule module package primitive program',
    push('unitName'),
  ],
  [
    Keyword.Type,
    `bit byte chandle event int integer logic longint real realtime reg shortint shortreal signed
    string supply0 supply1 time tri tri0 tri1 triand trior trireg unsigned uwire void wand wire
    wor`,
  ],
  [
    Keyword,
    `accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
    before begin bind bins binsof break buf bufif0 bufif1 case casex casez cell clocking cmos
    config const constraint context continue cover covergroup coverpoint cross deassign default
    defparam design disable dist do edge else end endcase endchecker endclass endclocking
    endconfig endfunction endgenerate endgroup endinterface endmodule endpackage endprimitive
    endprogram endproperty endsequence endspecify endtable endtask enum eventually expect export
    extends extern final first_match for force foreach forever fork forkjoin function generate
    genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies import
    incdir include initial inout input inside instance interconnect intersect join join_any
    join_none large let liblist library local localparam matches medium modport nand negedge
    nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output packed
    parameter pmos posedge priority property protected pull0 pull1 pulldown pullup
    pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos ref
    reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always
    s_eventually s_nexttime s_until s_until_with scalared sequence showcancelled small soft solve
    specify specparam static strong strong0 strong1 struct super sync_accept_on sync_reject_on
    table tagged task this throughout timeprecision timeunit tran tranif0 tranif1 type typedef
    union unique unique0 until until_with untyped use var vectored virtual wait wait_order weak
    weak0 weak1 while wildcard with within xnor xor`,
  ],
];

const directives: WordList[] = [
  [Comment.Preproc, '`define `elsif `ifdef `ifndef `undef', push('macroName')],
  [
    Comment.Preproc,
    `begin_keywords celldefine default_decay_time default_nettype default_trireg_strength
    delay_mode_distributed delay_mode_path delay_mode_unit delay_mode_zero else end_keywords
    endcelldefine endif include line nounconnected_drive pragma resetall timescale
    unconnected_drive undefineall`.replace(/\w+/g, '`$&'),
  ],
];

const name = /[A-Za-z_][\w$]*/;
const blanks = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+|\\\n/, Text),
      slashComment,
      blockComment,
      rule(/"""/, Str, push('longString')),
      rule(/"/, Str, push('string')),
      verilogNumbers('[ \\t]*'),
      rule(re`\`${name}`, words(directives, Name.Constant)),
      // Quoting and pasting, in the body of a macro.
      rule(/`(?:\\`"|["`])?/, Comment.Preproc),
      rule(/\$[A-Za-z_][\w$]*/, Name.Builtin),
      rule(/\\\S*/, Name),
      rule(/(?<=\.)new\b/, Keyword),
      // Verilog ports and members often bear names that SystemVerilog reserves.
      rule(re`(?<=\.)${name}`, Name),
      rule(name, words(known, Name)),
      // `@(*)` is a sensitivity list.
      rule(/(?<!@)\(\*(?!\s*\))/, Name.Decorator, push('attribute')),
      rule(/[-+*/%&|^~<>=!?:@]/, Operator),
      rule(/[()[\]{},;.#'$]/, Punctuation),
    ],
    attribute: [
      rule(/\*\)/, Name.Decorator, pop),
      rule(/(?=;)/, Text, pop),
      rule(name, Name.Attribute),
      include('root'),
    ],
    unitName: [
      blanks,
      rule(/(?:automatic|static|class)\b/, Keyword),
      rule(name, Name.Class, pop),
      otherwise(pop),
    ],
    macroName: [blanks, rule(name, Name.Constant, pop), otherwise(pop)],
    string: stringBody(/"|$/, Str),
    longString: stringBody(/"""/, Str),
  },
});
