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
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rule,
  type Token,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'CSS',
  aliases: ['postcss', 'pcss'],
  filenames: ['*.css', '*.pcss', '*.postcss'],
  mimetypes: ['text/css'],
};

export const valueKeywords = `absolute all alpha alternate alternate-reverse always anywhere auto
  auto-fill auto-fit avoid backwards balance baseline bidi-override block bold bolder border-box
  both bottom break-all break-spaces break-word capitalize center circle clip clone close-quote
  closest-corner closest-side col-resize collapse color-burn color-dodge column column-reverse
  condensed contain content-box contents copy cover crosshair cursive darken dashed decimal
  decimal-leading-zero default dense difference disc dotted double e-resize ease ease-in ease-in-out
  ease-out ellipse ellipsis embed end ew-resize exclusion expanded fantasy farthest-corner
  farthest-side fill fit-content fixed flat flex flex-end flex-start flow-root forwards grab
  grabbing grid groove help hidden hide horizontal horizontal-tb infinite inherit initial inline
  inline-block inline-flex inline-grid inline-size inline-table inset inside invert isolate italic
  justify keep-all landscape large larger left lighten lighter line-through linear list-item
  lower-alpha lower-greek lower-latin lower-roman lowercase ltr mandatory manipulation manual
  max-content medium middle min-content monospace move multiply n-resize ne-resize nesw-resize
  no-drop no-repeat none normal not-allowed nowrap ns-resize nw-resize nwse-resize oblique
  open-quote outset outside overlay overline padding-box paused pointer portrait pre pre-line
  pre-wrap preserve-3d pretty progress proximity relative repeat repeat-x repeat-y reverse revert
  revert-layer ridge right round row row-resize row-reverse rtl running s-resize sans-serif
  scale-down screen scroll se-resize self-end self-start separate serif show small small-caps
  smaller smooth solid space space-around space-between space-evenly span square stable start
  static step-end step-start sticky stretch sub subgrid super sw-resize swap system-ui table
  table-caption table-cell table-column table-column-group table-footer-group table-header-group
  table-row table-row-group tabular-nums text text-bottom text-top thick thin top transparent
  underline unset upper-alpha upper-latin upper-roman uppercase vertical vertical-lr vertical-rl
  visible w-resize wait wavy wrap wrap-reverse x-large x-small xx-large xx-small zoom-in zoom-out`;

export const colours = `aliceblue antiquewhite aqua aquamarine azure beige bisque black
  blanchedalmond blue blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue
  cornsilk crimson currentcolor cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey
  darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen
  darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray
  dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod
  gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush
  lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen
  lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray lightslategrey
  lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue
  mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise
  mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab
  orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff
  peru pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon
  sandybrown seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen
  steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen`;

// A space after the digits of an escape belongs to it.
const escape = /\\(?:[\da-fA-F]{1,6} |.)/;
export const nameRest = re`(?:[\w${wide}-]|${escape})*`;
export const name = re`(?:-?(?:[A-Za-z_${wide}]|${escape})|--)${nameRest}`;
const number = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?(?:%|[A-Za-z]+)?/;

/** A colon that can only begin a pseudo-class or pseudo-element. */
export const pseudoAhead = /::|:(?:hover|focus|active|visited|nth-|(?:not|has|is|where)\()/;

const quoted = (quote: string, token: Token): Rule =>
  rule(re`${quote}(?:[^${quote}\\\n]|\\[^])*${quote}?`, token);

// No state tracks blocks: a declaration is told from a selector by its shape, as nesting requires.
export default lexer({
  states: {
    root: [
      include('space'),
      rule(/[{};]|\.\.\.|…/, Punctuation),
      rule(/<!--|-->|\/\/.*/, Comment),
      include('statement'),
      otherwise(push('selector')),
    ],
    statement: [include('atRules'), include('declarations')],
    atRules: [
      rule(/@(?:scope|custom-selector|nest)(?![\w-])/, Keyword, push('selector')),
      rule(re`@${name}`, Keyword, push('prelude')),
    ],
    declarations: [
      rule(re`--${nameRest}(?=[:\s])`, Variable, push('value')),
      rule(re`${name}(?=${pseudoAhead}|:[a-z-][^;{}"']*(?<!#)\{)`, Name.Tag, push('selector')),
      rule(re`\*?${name}(?=:)`, Name.Label, push('value')),
      rule(
        re`${name}(?= +: |(?:[ \t]+| ?\/\*[^*]*\*\/ ?):[^;{}\n]*[;}])`,
        Name.Label,
        push('value'),
      ),
    ],
    space: [rule(/\s+/, Text), include('comments')],
    comments: [rule(blockComment.pattern, Comment)],
    strings: [quoted('"', Str.Double), quoted("'", Str.Single)],
    end: [rule(/[{};]/, Punctuation, pop)],
    selector: [
      include('end'),
      include('space'),
      rule(re`\.${name}`, Name.Class),
      include('id'),
      rule(re`::?${name}`, Name.Decorator),
      rule(/to(?= \()/, Operator.Word),
      rule(name, Name.Tag),
      rule(number, Num),
      rule(/\[/, Operator, push('attribute')),
      include('strings'),
      rule(/[*>+~&|/=<^-]/, Operator),
      include('stray'),
    ],
    id: [rule(re`#${nameRest}`, Name.Function)],
    attribute: [
      rule(/\]/, Operator, pop),
      rule(/[~|^$*]?=|[|*]/, Operator),
      include('strings'),
      rule(re`(?<==)(?:[\w${wide}.#/-]|\\.)+`, Str),
      rule(/(?<=[\s"'])[is](?=\s*\])/i, Keyword),
      rule(name, Name.Tag),
      rule(/[ \t]+/, Text),
      otherwise(pop),
    ],
    prelude: [
      rule(/selector(?=\()/, Name.Function, goto('selector')),
      rule(re`--${nameRest}`, Variable),
      rule(re`${name}(?=:)`, Name),
      rule(/(?:and|not|only|or)(?![\w-])/, Operator.Word),
      include('value'),
    ],
    value: [include('end'), include('space'), include('terms')],
    terms: [
      rule(/url(?:-prefix)?(?=\()/i, Name.Function, push('url')),
      rule(/U\+[\da-f?]+(?:-[\da-f]+)?/i, Num.Hex),
      rule(re`${name}(?=\()`, Name.Function),
      rule(re`--${nameRest}`, Variable),
      include('keywords'),
      rule(number, Num),
      rule(/#[\da-fA-F]+(?![\w-])/, Num.Hex),
      rule(/! *[A-Za-z]+/, Comment.Preproc),
      include('strings'),
      rule(/[-+*/<>=]/, Operator),
      include('stray'),
    ],
    keywords: [
      rule(
        name,
        anyCaseWords(
          [
            [Name.Builtin, valueKeywords],
            [Keyword.Constant, colours],
          ],
          Name,
        ),
      ),
    ],
    // Any other character is a delimiter token in CSS, never an error.
    stray: [rule(/[^\w\s]/, Punctuation)],
    url: [rule(/\(\s*/, Punctuation, goto('address'))],
    address: [
      rule(/"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|(?:[^)\\\n]|\\.)+/, Str.Other, pop),
      otherwise(pop),
    ],
  },
});
