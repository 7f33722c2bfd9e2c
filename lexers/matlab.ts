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
const octaveKeywords = `do end_try_catch end_unwind_protect endarguments endclassdef
  endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd
  endswitch endwhile until unwind_protect unwind_protect_cleanup`;

const known: WordList[] = [
  [Keyword, `${keywords} ${octaveKeywords}`],
  [
    Name.Builtin,
    `Inf MException NaN abs accumarray acos acosd acosh addlistener addpath all angle annotation
    any array2table arrayfun asin asind asinh assert assignin atan atan2 atan2d atand atanh axes
    axis bar bin2dec bitand bitcmp bitor bitshift bitxor blanks blkdiag box bsxfun cast cat caxis
    cd ceil cell cell2mat cell2struct cell2table cellfun cellstr char chol circshift cla class clc
    clear clearvars clf clock close colorbar colormap complex cond conj contains contour contourf
    conv conv2 copyfile corrcoef cos cosd cosh cot cov cross csvread csvwrite cummax cummin
    cumprod cumsum cumtrapz datenum datestr datetime dbstack deal deblank dec2bin dec2hex deconv
    delete det diag diff dir disp display dlmread dlmwrite dot double drawnow eig eigs endsWith
    eps erf erfc error errorbar etime eval evalc evalin exist exp expm eye factorial false fclose
    feof feval fft fft2 fftshift fgetl fgets fieldnames figure fileparts fileread filesep fill
    filter find findobj fix flip fliplr flipud floor fminbnd fminsearch fopen format fplot fprintf
    fread fscanf fseek ftell full fullfile func2str fwrite fzero gamma gammaln gca gcd gcf get
    getappdata getenv getfield gradient grid guidata hex2dec hist histc histcounts histogram hold
    horzcat hypot ifft ifft2 ifftshift im2double imag image imagesc imread imshow imwrite ind2sub
    inf input inputParser inputname int16 int2str int32 int64 int8 integral interp1 interp2
    intersect intmax intmin inv isa iscell iscellstr ischar iscolumn isempty isequal isfield
    isfile isfinite isfolder ishandle isinf isinteger islogical ismac ismatrix ismember ismethod
    isnan isnumeric isobject ispc isprop isreal isrow isscalar issorted isspace issparse isstring
    isstruct isunix isvalid isvector jsondecode jsonencode kron lasterr lcm legend length line
    linspace load log log10 log1p log2 logical loglog logspace lower lu magic mat2cell mat2str max
    mean median mesh meshgrid mfilename min mkdir mod movefile nan nargchk nargin narginchk
    nargout nargoutchk nchoosek ndgrid ndims newline nextpow2 nnz nonzeros norm nthroot null
    num2cell num2str numel ode15s ode23 ode45 onCleanup ones optimset patch pause pcolor permute
    pi pie pinv plot plot3 poly polyfit polyval prod pwd qr quiver rand randi randn randperm rank
    readmatrix readtable real realmax realmin regexp regexpi regexprep rem repmat reshape rethrow
    rgb2gray rmdir rmfield rmpath rng roots rot90 round save saveas scatter scatter3 semilogx
    semilogy set setappdata setdiff setfield setxor shiftdim sign sin sind single sinh size sort
    sortrows sparse spdiags speye spline split sprintf sqrt sqrtm squeeze sscanf stairs startsWith
    std stem str2double str2func str2num strcat strcmp strcmpi strfind string strjoin strlength
    strncmp strncmpi strrep strsplit strtok strtrim struct struct2cell sub2ind subplot subsasgn
    subsref sum surf svd system table tan tand tanh tempdir tempname text textscan throw tic title
    toc toeplitz trace transpose trapz tril triu true typecast uicontrol uigetfile uint16 uint32
    uint64 uint8 union unique unwrap upper validateattributes validatestring var varargin
    varargout vertcat view waitbar warning which whos writematrix writetable xlabel xlim xlsread
    xlswrite xor ylabel ylim zeros zlabel zlim`,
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
      rule(/import(?= +[A-Za-z]\w*\.)/, Keyword),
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
