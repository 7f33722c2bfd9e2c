import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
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
import { strayMark } from './common/curly-syntax.ts';
export const meta: Meta = {
  title: 'IDL',
  aliases: ['gdl'],
  filenames: ['*.idl'],
};

const known: WordList[] = [
  [Keyword, 'function pro', push('routineName')],
  [Name.Decorator, 'compile_opt'],
  [
    Keyword,
    `begin break case common continue do else end endcase endelse endfor endforeach endif endrep
    endswitch endwhile for foreach forward_function goto if inherits of on_ioerror repeat return
    switch then until while`,
  ],
  [Keyword, 'and eq ge gt le lt mod ne not or xor'],
  [
    Name.Builtin,
    `abs acos alog alog10 arg_present array_equal array_indices asin atan axis bindgen byte bytarr
    bytscl call_function call_method call_procedure catch ceil close complex congrid conj contour
    convol cos cosh create_struct dblarr device dictionary dindgen double eof execute exp fft
    file_search file_test findgen finite fix float floor fltarr free_lun get_lun hash help histogram
    imaginary indgen intarr interpol interpolate invert isa keyword_set lindgen list loadct lonarr
    long long64 make_array max mean median message min moment n_elements n_params n_tags obj_class
    obj_destroy obj_isa obj_new obj_valid on_error openr openu openw oplot plot plots print printf
    product ptr_free ptr_new ptr_valid randomn randomu read readf reads readu rebin reform replicate
    restore reverse rotate round save shift signum sin sinh size smooth sort sqrt stddev stop strarr
    strcmp strcompress stregex string strjoin strlen strlowcase strmatch strmid strpos strsplit
    strtrim strupcase surface systime tag_names tan tanh temporary total transpose tv tvscl typename
    uint ulong ulong64 uniq wait where window writeu xyouts`,
  ],
];

const name = /[A-Za-z_][\w$]*/;
const size = /b|u?(?:s|ll?)?/i;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/;.*/, Comment.Single),
      rule(/^(?:IDL|GDL)>/, Generic.Prompt),
      rule(/^@\S+|^\.[a-z]\w*/i, Comment.Preproc),
      rule(re`(?:'[\da-f]+'x|"[\da-f]+"x|0x[\da-f]+)${size}`, Num.Hex),
      // An octal number may open a double quote and never close it.
      rule(re`(?:'[0-7]+'o|"[0-7]+"o)${size}|"[0-7]+${size}\b(?![^"\n]*")`, Num.Oct),
      rule(re`(?:'[01]+'b|"[01]+"b)${size}`, Num.Bin),
      rule(/'[^'\n]*(?:''[^'\n]*)*'?/, Str.Single),
      rule(/"[^"\n]*(?:""[^"\n]*)*"?/, Str.Double),
      rule(/`/, Str.Backtick, push('template')),
      rule(/(?:\d+\.\d*|\.\d+)(?:[ed](?:[+-]?\d+|\b))?[ij]?|\d+[ed](?:[+-]?\d+|\b)/i, Num.Float),
      rule(re`\d+${size}`, Num.Integer),
      rule(re`!${name}`, Variable.Global),
      rule(re`(?<=[./])${name}`, Name),
      rule(name, anyCaseWords(known, Name)),
      rule(/::|[-+*/^#<>=&|~?.]/, Operator),
      strayMark,
    ],
    routineName: [
      rule(re`([ \t]+)(${name}(?:::${name})?)`, [Text, Name.Function], pop),
      otherwise(pop),
    ],
    template: [
      rule(/`/, Str.Backtick, pop),
      rule(/\$\{/, Str.Interpol, push('interpolation')),
      rule(/[^`\\$]+|\\?[^]/, Str.Backtick),
    ],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('root')],
  },
});
