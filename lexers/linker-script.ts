import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  lexer,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Linker script',
  aliases: ['ld'],
  filenames: ['*.ld', '*.lds', '*.lds.S', '*.ldscript'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `AFTER ALIGN_WITH_INPUT ASCIZ ASSERT AS_NEEDED AT BEFORE BYTE CONSTRUCTORS CREATE_OBJECT_SYMBOLS
    ENTRY EXCLUDE_FILE EXTERN FILEHDR FILL FLAGS FORCE_COMMON_ALLOCATION FORCE_GROUP_ALLOCATION GROUP
    HIDDEN INCLUDE INHIBIT_COMMON_ALLOCATION INPUT INPUT_SECTION_FLAGS INSERT KEEP LD_FEATURE
    LINKER_VERSION LONG MEMORY NOCROSSREFS NOCROSSREFS_TO ONLY_IF_RO ONLY_IF_RW OUTPUT OUTPUT_ARCH
    OUTPUT_FORMAT OVERLAY PHDRS PROVIDE PROVIDE_HIDDEN QUAD REGION_ALIAS REVERSE SEARCH_DIR SECTIONS
    SHORT SORT SORT_BY_ALIGNMENT SORT_BY_INIT_PRIORITY SORT_BY_NAME SORT_NONE SQUAD STARTUP SUBALIGN
    TARGET VERSION extern global local`,
  ],
  [
    Name.Builtin,
    `ABSOLUTE ADDR ALIGN ALIGNOF BLOCK CONSTANT DATA_SEGMENT_ALIGN DATA_SEGMENT_END
    DATA_SEGMENT_RELRO_END DEFINED LENGTH LOADADDR LOG2CEIL MAX MIN NEXT ORIGIN SEGMENT_START SIZEOF
    SIZEOF_HEADERS`,
  ],
  [
    Keyword.Constant,
    `COMMON COMMONPAGESIZE COPY DSECT INFO MAXPAGESIZE NOLOAD PT_DYNAMIC PT_GNU_EH_FRAME PT_GNU_RELRO
    PT_GNU_STACK PT_INTERP PT_LOAD PT_NOTE PT_NULL PT_PHDR PT_SHLIB PT_TLS READONLY`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      blockComment,
      // Scripts often pass through the C preprocessor.
      slashComment,
      rule(
        /#[ \t]*(?:include|define|undef|if|ifn?def|elif|else|endif|error)\b(?:[^\\\n/]|\\[^]|\/(?![/*]))*/,
        Comment.Preproc,
      ),
      hashComment,
      rule(/"[^"\n]*"?/, Str),
      rule(/\/DISCARD\//, Keyword),
      rule(/(\()(!?[rwxailRWXAIL][rwxailRWXAIL!]{0,5})(\))(?=\s*:)/, [
        Punctuation,
        Name.Attribute,
        Punctuation,
      ]),
      rule(/0x[\da-f]+[km]?\b/i, Num.Hex),
      rule(/\d+[kmdob]?\b/i, Num.Integer),
      rule(/\.[A-Za-z_][\w.$*?-]*/, Name.Label),
      rule(/\.(?!\.)(?<!\.\.)/, Name.Pseudo),
      rule(/[\w$][\w.$]*(?:-[A-Za-z\d][\w.]*)*/, words(keywords, Name)),
      rule(/[-+*/%&|^~!<>=?]/, Operator),
      strayMark,
    ],
  },
});
