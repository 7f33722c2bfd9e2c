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
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Emitter,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { longString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';
import { until } from './common/templates.ts';
import { codeLength } from './common/code-extent.ts';

export const meta: Meta = {
  title: 'LilyPond',
  aliases: ['ly'],
  filenames: ['*.ly', '*.ily'],
  mimetypes: ['text/x-lilypond'],
};

const marks = `! < > accent arpeggio coda cr cresc decr decresc dim downbow espressivo f fermata ff fff
  ffff fffff flageolet fp fz glissando halfopen harmonic laissezVibrer lheel longfermata ltoe marcato
  mf mordent mp noBeam open p portato pp ppp pppp ppppp prall prallmordent prallprall repeatTie
  reverseturn rfz rheel rtoe segno sf sff sfp sfz shortfermata signumcongruentiae snappizzicato
  sostenutoOff sostenutoOn sp spp staccatissimo staccato startGroup startTextSpan startTrillSpan
  stopGroup stopped stopTextSpan stopTrillSpan sustainOff sustainOn tenuto thumb treCorde trill turn
  unaCorda upbow varcoda`;

const musicFunctions = `absolute acciaccatura accidentalStyle addQuote aeolian after afterGrace
  applyContext applyMusic applyOutput appoggiatura autoBeamOff autoBeamOn autoChange bar
  barNumberCheck bendAfter break breathe breve cadenzaOff cadenzaOn clef cm compoundMeter
  compressMMRests crossStaff cueDuring displayLilyMusic displayMusic dorian dotsDown dotsNeutral dotsUp
  dynamicDown dynamicNeutral dynamicUp fine fixed footnote grace hide hideNotes in inversion ionian
  keepWithTag key label locrian longa lydian magnifyMusic magnifyStaff major mark maxima melisma
  melismaEnd minor mixolydian mm noBreak noPageBreak numericTimeSignature offset omit once oneVoice
  ottava pageBreak pageTurn parallelMusic parenthesize partCombine partial phrasingSlurDown
  phrasingSlurUp phrygian pitchedTrill pt quoteDuring relative removeWithTag retrograde scaleDurations
  section sectionLabel shape shiftOff shiftOn single skip slashedGrace slurDashed slurDown slurNeutral
  slurSolid slurUp startStaff stemDown stemNeutral stemUp stopStaff tag temporary textLengthOff
  textLengthOn textMark tieDown tieNeutral tieUp time times tocItem transpose transposition tuplet
  tupletDown tupletNeutral tupletUp tweak undo unfoldRepeats unHideNotes voiceFour voiceOne voices
  voiceThree voiceTwo volta void`;

const markupCommands = `abs-fontsize bold box bracket caps center-align center-column char circle column
  combine concat draw-line dynamic epsfile fill-line finger flat fontsize fraction fret-diagram
  fromproperty general-align halign hbracket hcenter-in hspace huge italic justify large larger
  left-align left-column line lower magnify musicglyph natural normal-text normalsize note null number
  on-the-fly overlay pad-around pad-markup path postscript raise right-align right-column rotate
  rounded-box sans scale sharp small smallCaps smaller stencil sub super teeny tiny translate
  transparent typewriter underline upright vcenter vspace whiteout with-color with-dimensions with-url
  wordwrap`;

const backslashed = (list: string): string => list.replace(/\S+/g, '\\$&');

const commands: WordList[] = [
  [Keyword, backslashed('addlyrics lyricmode lyrics lyricsto'), push('beforeLyrics')],
  [Keyword, backslashed('markup markuplist'), push('markup')],
  [
    Keyword,
    backslashed(`accepts alias alternative book bookpart change chordmode chords consists context default
    defaultchild denies description drummode drums etc figuremode figures header include language
    layout midi name new notemode override paper remove repeat rest revert score sequential set
    simultaneous tempo type unset version with`),
  ],
  [Name.Builtin, backslashed(`${marks} ${musicFunctions} ${markupCommands}`)],
];

const word = re`[A-Za-z${wide}]+(?:[-_][A-Za-z${wide}]+)*`;
const dutchOrEnglish =
  /[a-h](?:(?:[ie][sh]){1,2}|s(?:es|as)?|ss|ff?|x|q[sf]|-(?:sharp|flat)|-natural)?/;
const solfege = /(?:do|r[eé]|mi|fa|sol|la|si)(?:dd?|bb?|ss?)?/;
const pitch = re`(?:${dutchOrEnglish}|${solfege}|[qrRs])(?![A-Za-z${wide}]|[-_][A-Za-z]{2})[',]*[!?]*`;

const musicInScheme = /(#\{)([^]*?)(#\}|(?![^]))/;
const schemeLength = codeLength({
  opaque: /"(?:[^"\\]|\\[^])*"|#\\.|#\{[^]*?(?:#\}|(?![^]))|;.*/,
});

/** A callback for the opening of a Scheme list, which colours the list to its end. */
const wholeList =
  (emitter: Emitter): Callback =>
  ([opening], context) => {
    const { text, position } = context;
    const length = opening.length + schemeLength(text, position + opening.length) + 1;
    context.emit(emitter, Math.min(length, text.length - position));
  };

export default lexer({
  embeds: ['scheme'],
  states: {
    root: [
      rule(re`(\\(?:change|context|new))( +)(${word})`, [Keyword, Text, Name.Class]),
      include('anywhere'),
      rule(re`(?<=[A-Za-z]\.)${word}`, Name.Attribute),
      rule(re`${word}(?=[ \t]*=(?![',]))`, Variable),
      rule(pitch, Name.Constant),
      rule(re`(?=[A-Z])${word}`, Name.Class),
      rule(word, Name),
      rule(/\d+\/\d+|\d+\.\d+|\d+\.*/, Num),
      rule(/[-^_][-.>^_+!]?|[*~]/, Operator),
      strayMark,
    ],
    anywhere: [
      whiteSpace,
      rule(/%\{[^]*?(?:%\}|(?![^]))/, Comment.Multiline),
      rule(/%.*/, Comment.Single),
      rule(/"/, Str, push('string')),
      rule(/[#$]@?/, Punctuation, push('datum')),
      rule(
        /\\(?:[A-Z][a-z]*){0,2}(?:Score|Staff|StaffGroup|Voice|Lyrics|ChordNames|Dynamics)\b/,
        Name.Class,
      ),
      rule(re`\\(?:${word}|[!<>])`, words(commands, Name.Function)),
    ],
    datum: [
      whiteSpace,
      rule(/;.*/, Comment.Single),
      rule(/#;\s*\(/, wholeList(Comment)),
      rule(/#;\s*[^\s()]+/, Comment),
      rule(/"/, Str, goto('string')),
      rule(/['`]?#?\(/, wholeList(embed('lilypond', { state: 'scheme' })), pop),
      rule(musicInScheme, [Punctuation, embed('lilypond'), Punctuation], pop),
      rule(/[^\s{}()"]+/, embed('scheme'), pop),
      otherwise(pop),
    ],
    scheme: [
      rule(musicInScheme, [Punctuation, embed('lilypond'), Punctuation]),
      rule(until(/#\{/), embed('scheme', { resume: true })),
    ],
    // In lyrics and markup, `a` is a word and no note.
    beforeLyrics: [
      include('anywhere'),
      rule(/\{/, Punctuation, goto('text')),
      rule(word, Name),
      otherwise(pop),
    ],
    markup: [
      rule(/"/, Str, goto('string')),
      rule(/\\(?:score|rhythm)\b/, Keyword, pop),
      rule(/\n(?![ \t]*[{"\\#])|\n(?=\\)/, Text, pop),
      rule(/[ \t]+|\n/, Text),
      include('anywhere'),
      rule(/\{/, Punctuation, goto('text')),
      rule(/[^\s{}]*/, Text, pop),
    ],
    text: [
      rule(/(\\score)(\s*)(\{)/, [Keyword, Text, Punctuation], push('music')),
      rule(/\\markup(?:list)?\b/, Keyword),
      include('anywhere'),
      rule(/\{/, Punctuation, push('text')),
      rule(/\}/, Punctuation, pop),
      rule(/(?:--|__|_)(?!\S)/, Operator),
      rule(/\d+\.*/, Num),
      rule(/[^\s\d{}\\"]+|./, Text),
    ],
    music: [rule(/\{/, Punctuation, push('music')), rule(/\}/, Punctuation, pop), include('root')],
    string: longString('"'),
  },
});
