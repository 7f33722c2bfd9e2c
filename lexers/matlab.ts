import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'MATLAB',
  aliases: ['m', 'octave'],
  filenames: ['*.m'],
  mimetypes: ['text/x-matlab', 'application/x-matlab', 'text/matlab'],
  interpreters: ['octave'],
};

const keywords = `break case catch classdef continue else elseif end for function global if otherwise
  parfor persistent return spmd switch try while`;
const octaveKeywords = `do end_try_catch end_unwind_protect endclassdef endfor endfunction endif
  endmethods endparfor endproperties endswitch endwhile until unwind_protect unwind_protect_cleanup`;

const known: WordList[] = [
  [Keyword, `${keywords} ${octaveKeywords}`],
  [
    Name.Builtin,
    `Inf NaN abs acos all angle any arrayfun asin assert atan atan2 axis bar cat cd ceil cell
    cellfun char chol class clc clear close colorbar complex conj contains conv cos cosh cross
    cumprod cumsum datetime deal det diag diff disp dot double eig eps error eval exist exp eye false
    fclose feval fft fieldnames figure find fix flip fliplr flipud floor fopen format fprintf fread
    func2str fwrite get grid histogram hold horzcat ifft imag imagesc inf input int16 int32 int64
    int8 interp1 intersect inv isa iscell ischar isempty isequal isfield isfinite isinf islogical
    ismember isnan isnumeric isreal isscalar isstring isstruct isvector kron legend length linspace
    load log log10 log2 logical logspace lower lu max mean median meshgrid min mod nan nargin
    narginchk nargout ndims nnz norm num2str numel ones permute pi pinv plot plot3 polyfit polyval
    prod qr rand randi randn rank real regexp regexprep rem repmat reshape round save scatter set
    setdiff sign sin single sinh size sort sparse sprintf sqrt squeeze std str2double str2func strcat
    strcmp strcmpi strfind string strjoin strrep strsplit strtrim struct subplot sum surf svd table
    tan tanh tic title toc trace transpose true uint16 uint32 uint64 uint8 union unique upper var
    varargin varargout vertcat warning xlabel xlim ylabel ylim zeros zlabel`,
  ],
];

const integerType = /[us](?:8|16|32|64)/;
const commentStart = /^[ \t]*[%#]\{[ \t]*$/;

export default lexer({
  states: {
    root: [
      rule(commentStart, Comment.Multiline, push('comment')),
      rule(/(^[ \t]*)(!.*)/, [Text, Str.Other]),
      rule(/^>>/, Generic.Prompt),
      // These open a block only at the head of a line; elsewhere they are functions or variables.
      rule(
        /^([ \t]*)(arguments|enumeration|events|methods|properties)(?=[ \t]*(?:$|%|\([A-Z][^;\n]*$))/,
        [Text, Keyword],
      ),
      rule(/[^\S\n]+|\n/, Text),
      rule(/[%#].*/, Comment.Single),
      rule(/(\.\.\.)(.*)/, [Keyword, Comment]),
      // A quote that touches an operand is a transpose.
      rule(/(?<=[\w)\]}.'"])'/, Operator),
      rule(/'/, Str.Single, push('characters')),
      // Octave escapes quotes and newlines with a backslash, which is a plain character in MATLAB.
      rule(/"(?:[^"\\\n]|\\[^"\n])*\\["\n](?:[^"\\\n]|\\[^])*"(?=[,;)\]]|$)/, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(re`0[xX][\da-fA-F]+${integerType}?`, Num.Hex),
      rule(re`0[bB][01]+${integerType}?`, Num.Bin),
      rule(/(?:(?:\d+\.(?![*/\\^'.])\d*|\.\d+)(?:[ed][+-]?\d+)?|\d+[ed][+-]?\d+)[ij]?/i, Num.Float),
      rule(/\d+[ij]?/, Num.Integer),
      rule(re`(function)([ \t]+)(${identifier}(?:\.${identifier})?)(?=[ \t]*(?:[(%]|$))`, [
        Keyword,
        Text,
        Name.Function,
      ]),
      rule(re`(?<=^[ \t]*function\b[^=\n]{1,200}= ?)${identifier}`, Name.Function),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(identifier, words(known, Name)),
      rule(/[-+*/\\^&|~!<>=.@?]/, Operator),
      rule(/[()[\]{},;:$`…]/, Punctuation),
    ],
    comment: [
      rule(commentStart, Comment.Multiline, push('comment')),
      rule(/^[ \t]*[%#]\}[ \t]*$/, Comment.Multiline, pop),
      rule(/.+|[^]/, Comment.Multiline),
    ],
    characters: [rule(/''/, Str.Escape), rule(/'|$/, Str.Single, pop), rule(/[^'\n]+/, Str.Single)],
    string: [rule(/""/, Str.Escape), rule(/"|$/, Str.Double, pop), rule(/[^"\n]+/, Str.Double)],
  },
});
