import {
  Comment,
  Keyword,
  Name,
  Num,
  Other,
  Punctuation,
  Str,
  Text,
  goto,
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
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'OpenType Feature File',
  aliases: ['fea', 'opentype', 'opentypefeature'],
  filenames: ['*.fea'],
  signature: /^languagesystem \w+ +\w+ *;/m,
};

const known: WordList[] = [
  [Keyword, 'feature lookup table variation conditionset', push('blockName')],
  [Keyword, 'include', push('include')],
  [
    Keyword,
    `anchor anchorDef anon anonymous base by contourpoint cursive cvParameters device enum enumerate
    excludeDFLT exclude_dflt featureNames flag from ignore IgnoreBaseGlyphs IgnoreLigatures
    IgnoreMarks includeDFLT include_dflt language languagesystem ligature ligComponent location
    locationDef lookupflag mark MarkAttachmentType markClass name nameid NULL parameters pos
    position required reversesub RightToLeft rsub script sizemenuname sub substitute subtable
    useExtension UseMarkFilteringSet valueRecordDef`,
  ],
  // The fields of tables and of feature parameters.
  [
    Keyword,
    `Ascender Attach AxisValue CapHeight CaretOffset CaretSlopeRise CaretSlopeRun Character
    CodePageRange Descender DesignAxis ElidableAxisValueName ElidedFallbackName
    ElidedFallbackNameID FamilyClass FeatUILabelNameID FeatUITooltipTextNameID FontRevision FSType
    GlyphClassDef HorizAxis.BaseScriptList HorizAxis.BaseTagList HorizAxis.MinMax
    LigatureCaretByDev LigatureCaretByIndex LigatureCaretByPos LineGap LowerOpSize
    OlderSiblingFontAttribute Panose ParamUILabelNameID SampleTextNameID TypoAscender
    TypoDescender TypoLineGap UnicodeRange UpperOpSize Vendor VertAdvanceY VertAxis.BaseScriptList
    VertAxis.BaseTagList VertAxis.MinMax VertOriginY VertTypoAscender VertTypoDescender
    VertTypoLineGap WeightClass WidthClass winAscent winDescent XHeight`,
  ],
];

const glyph = /[A-Za-z_.][\w.*+:^|~-]*/;
const tag = /OS\/2|[\w.][\w.-]*/;
const blanks = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#.*/, Comment),
      rule(/"[^"]*"?/, Str),
      // An anonymous block holds data for another program, up to its tag.
      rule(/(anon|anonymous)(\s+)(\w+)\b(\s*)(\{)([^]*?(?:^(?=[ \t]*\}[ \t]*\3[ \t]*;)|(?![^])))/, [
        Keyword,
        Text,
        Name.Function,
        Text,
        Punctuation,
        Other,
      ]),
      rule(re`(\})([ \t]*)(${tag})(?=[ \t]*;)`, [Punctuation, Text, Name.Function]),
      rule(/@[\w.-]+/, Name.Class),
      // A backslash marks a CID, or a glyph whose name is a keyword.
      rule(/\\\d+/, Str.Escape),
      rule(re`\\${glyph}`, Name),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d+\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(glyph, words(known, Name)),
      strayMark,
    ],
    blockName: [blanks, rule(tag, Name.Function, pop), otherwise(pop)],
    include: [blanks, rule(/\(/, Punctuation, goto('path')), otherwise(pop)],
    path: [blanks, rule(/[^)\s](?:[^)\n]*[^)\s])?/, Str, pop), otherwise(pop)],
  },
});
