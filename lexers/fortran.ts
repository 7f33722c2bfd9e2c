import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { cComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { introducedName } from './common/introduced-name.ts';

export const meta: Meta = {
  title: 'Fortran',
  aliases: [
    'f90',
    'f95',
    'f77',
    'f',
    'for',
    'f03',
    'f08',
    'f18',
    'fortran-fixed-form',
    'fortran-free-form',
  ],
  filenames: [
    '*.f',
    '*.f90',
    '*.f95',
    '*.f03',
    '*.f08',
    '*.F',
    '*.F90',
    '*.F95',
    '*.F03',
    '*.F08',
    '*.f77',
  ],
  mimetypes: ['text/x-fortran'],
};

const intrinsics: WordList = [
  Name.Builtin,
  `abs achar acos acosd acosh adjustl adjustr aimag aint all allocated alog alog10 amax0 amax1
  amin0 amin1 amod anint any asin asind asinh associated atan atan2 atand atanh atomic_add
  atomic_and atomic_cas atomic_define atomic_fetch_add atomic_or atomic_ref atomic_xor bessel_j0
  bessel_j1 bessel_jn bessel_y0 bessel_y1 bessel_yn bge bgt bit_size ble blt btest c_associated
  c_f_pointer c_f_procpointer c_funloc c_loc c_sizeof cabs ccos ceiling cexp char clog cmplx
  co_broadcast co_max co_min co_reduce co_sum command_argument_count compiler_options
  compiler_version conjg cos cosd cosh coshape count cpu_time cshift csin csqrt dabs dacos dasin
  datan datan2 date_and_time dble dcmplx dconjg dcos dcosh ddim dexp digits dim dimag dint dlog
  dlog10 dmax1 dmin1 dmod dnint dot_product dprod dshiftl dshiftr dsign dsin dsinh dsqrt dtan
  dtanh eoshift epsilon erf erfc erfc_scaled event_query execute_command_line exp exponent
  extends_type_of findloc float floor fraction gamma get_command get_command_argument
  get_environment_variable huge hypot iabs iachar iall iand iany ibclr ibits ibset ichar idim idint
  idnint ieee_class ieee_is_finite ieee_is_nan ieee_value ieor ifix image_index index int ior
  iparity is_contiguous is_iostat_end is_iostat_eor ishft ishftc isign kind lbound lcobound leadz
  len len_trim lge lgt lle llt log log10 log_gamma maskl maskr matmul max max0 max1 maxexponent
  maxloc maxval merge merge_bits min min0 min1 minexponent minloc minval mod modulo move_alloc
  mvbits nearest new_line nint norm2 not null num_images out_of_range pack parity popcnt poppar
  precision present product radix random_init random_number random_seed range rank reduce repeat
  reshape rrspacing same_type_as scale scan selected_char_kind selected_int_kind
  selected_real_kind set_exponent shape shifta shiftl shiftr sign sin sind sinh size sngl spacing
  spread sqrt storage_size sum system_clock tan tand tanh this_image tiny trailz transfer
  transpose trim ubound ucobound unpack verify`,
];

const keywords: WordList[] = [
  [
    Keyword,
    `abstract allocatable allocate assign assignment associate asynchronous backspace bind block
    blockdata call case class classof close codimension common concurrent contains contiguous
    continue critical cycle data deallocate default deferred dimension do elemental else elseif
    elsewhere end endassociate endblock enddo endenum endfile endforall endfunction endif
    endinterface endmodule endprogram endselect endsubroutine endtype endwhere entry enum
    enumerator equivalence exit extends external final flush forall format function generic goto
    if implicit import impure in include inout inquire intent interface intrinsic lock module
    namelist non_intrinsic non_overridable non_recursive none nopass nullify only open operator
    optional out parameter pass pause pointer print private procedure program protected public
    pure read recursive result return rewind save select selectcase selecttype sequence stop
    submodule subroutine target then type typeof unlock use value volatile wait where while write`,
  ],
  [Keyword.Type, 'character complex doublecomplex doubleprecision integer logical real'],
  intrinsics,
];

const name = /[A-Za-z_][\w$]*/;
const kind = /(?:_\w+)?/;
const exponent = /[edq][+-]?\d+/i;
const phrase =
  /(?:go[ \t]+to|error[ \t]+stop|(?:type|class)[ \t]+is|select[ \t]+rank|sync[ \t]+(?:all|images|memory|team)|(?:change|form|end)[ \t]+team|event[ \t]+(?:post|wait)|fail[ \t]+image)\b/i;

/** Fixed form keeps statements out of the first six columns, and has no `&` at a line's end. */
function isFixedForm(text: string): boolean {
  const head = text.slice(0, 8192);
  const free =
    /^(?:[abe-z]| {1,4}[a-z]|contains$|call +\w+\(|character[(*]|do +\w+ *=)|^[^c*!\n][^!\n]{0,70}&$/im;
  return /^(?:[ \d]{6}|\t|\*|c[ *=-]{3})/im.test(head) && !free.test(head);
}

/** A string goes on in the next line only after `&`, or before a mark in the sixth column. */
const string = (quote: string, token: Token): Rules => [
  rule(re`${quote}${quote}`, Str.Escape),
  rule(/&[ \t]*\n(?:[ \t]*&)?|\n {5}[^\s0]/, token),
  rule(re`${quote}|$`, token, pop),
  rule(re`[^${quote}&\n]+|&`, token),
];

export default lexer({
  start: ({ text }) => (isFixedForm(text) ? ['fixedForm'] : []),
  states: {
    root: [
      rule(/^([ \t]*)(\d{1,5})(?=[ \t]+[A-Za-z])/, [Text, Name.Label]),
      rule(/[^\S\n]+|\n+/, Text),
      rule(/!(?:\$(?:omp|acc)|(?:dir|dec|gcc)\$).*/i, Comment.Preproc),
      rule(/!.*/, Comment.Single),
      rule(/#(?:\\\n|.)*/, Comment.Preproc),
      // The preprocessor removes C's comments.
      rule(re`(?<!\S)${cComment}`, Comment.Multiline),
      rule(/'/, Str.Single, push('single')),
      rule(/"/, Str.Double, push('double')),
      rule(/b(?:'[01]+'|"[01]+")/i, Num.Bin),
      rule(/o(?:'[0-7]+'|"[0-7]+")/i, Num.Oct),
      rule(/z(?:'[\da-f]+'|"[\da-f]+")/i, Num.Hex),
      rule(/\.(?:true|false)\.(?:_\w+)?/i, Keyword.Constant),
      rule(/\.[a-z]+\./i, Operator.Word),
      // The dot in `1.eq.n` belongs to the operator.
      rule(/\d+(?=\.[a-z]+\.)/i, Num.Integer),
      rule(re`(?:(?:\d+\.\d*|\.\d+)${exponent}?|\d+${exponent})${kind}`, Num.Float),
      rule(re`\d+${kind}`, Num.Integer),
      rule(/double[ \t]+(?:precision|complex)\b/i, Keyword.Type),
      rule(phrase, Keyword),
      // No word is reserved: one that is assigned to is a variable, or names an argument.
      rule(re`(${name})([ \t]*)(=>?)(?!=)`, [
        anyCaseWords([[Name.Builtin, 'kind len']], Name),
        Text,
        Operator,
      ]),
      rule(re`${name}(?=%)`, Name),
      rule(name, anyCaseWords(keywords, Name)),
      rule(/%/, Operator, push('component')),
      rule(/[-+*/<>=?]/, Operator),
      strayMark,
    ],
    fixedForm: [
      rule(/^[c*](?:\$omp|\$acc|dir\$|dec\$).*/i, Comment.Preproc),
      rule(/^[c*].*/i, Comment.Single),
      rule(/^( {5})([^\s0])/, [Text, Punctuation]),
      // A Hollerith constant gives its own length, and may hold any character.
      rule(/(?<=[ ,(/=])(\d{1,3})h/i, ([opening, count], context) => {
        const held = context.text.slice(context.position + opening.length).slice(0, Number(count));
        context.emit(Str.Other, opening.length + held.split('\n', 1)[0].length);
      }),
      include('root'),
    ],
    component: introducedName(name, Name),
    single: string("'", Str.Single),
    double: string('"', Str.Double),
  },
});
