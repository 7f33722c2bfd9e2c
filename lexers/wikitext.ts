import {
  Comment,
  Generic,
  Keyword,
  Name,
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
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { anyOf } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Wikitext',
  aliases: ['mediawiki', 'wiki'],
  filenames: ['*.wiki', '*.mediawiki', '*.wikitext'],
  mimetypes: ['text/x-wiki'],
};

const magicWords = `! = BASEPAGENAME CONTENTLANGUAGE CURRENTDAY CURRENTDAY2 CURRENTDAYNAME
  CURRENTDOW CURRENTHOUR CURRENTMONTH CURRENTMONTHABBREV CURRENTMONTHNAME CURRENTTIME
  CURRENTTIMESTAMP CURRENTVERSION CURRENTWEEK CURRENTYEAR FULLPAGENAME FULLPAGENAMEE LOCALDAY
  LOCALMONTH LOCALTIME LOCALYEAR NAMESPACE NAMESPACENUMBER NUMBEROFARTICLES NUMBEROFEDITS
  NUMBEROFFILES NUMBEROFPAGES NUMBEROFUSERS PAGEID PAGENAME PAGENAMEE REVISIONDAY REVISIONID
  REVISIONMONTH REVISIONTIMESTAMP REVISIONUSER REVISIONYEAR ROOTPAGENAME SCRIPTPATH SERVER
  SERVERNAME SITENAME SUBJECTPAGENAME SUBPAGENAME TALKPAGENAME`;

const parserFunction = re`#\w+|${anyOf(`DEFAULTSORT DISPLAYTITLE PAGESINCATEGORY anchorencode
  canonicalurl filepath formatnum fullurl gender grammar int lc lcfirst localurl msgnw ns padleft
  padright plural safesubst subst uc ucfirst urlencode`)}`;

const address = /(?:(?:https?|ftps?|ircs?):\/\/|mailto:)[^\s<>[\]{}|"]*[\w/=#]/;
const title = /[^\s<>[\]{}|][^<>[\]{}|\n]*/;
const tag = embed('html');

/** Colours an element whose content is code in the language of its `lang` attribute. */
const sourceElement: Callback = ([, opener, code, closer], context) => {
  const language = /\blang *= *["']?([\w+#-]+)/.exec(opener)?.[1] ?? 'plaintext';
  context.emit(tag, opener.length);
  context.emit(embed(language, { fallback: Text }), code.length);
  context.emit(tag, closer.length);
};

const element = (name: string) => re`(<${name}(?:\s[^<>]*)?(?<!/)>)([^]*?)(</${name}>|(?![^]))`;

// Quotes that are left open close at the end of their line.
const leftOpen = rule(/$|(?=\}\}|\]\])/, Text, pop);
const emphasis = (quotes: RegExp, token: Token): Rules => [
  rule(quotes, token, pop),
  leftOpen,
  include('markup'),
  rule(/\w+|./, token),
];

export default lexer({
  states: {
    root: [
      rule(/^=[^=\n].*=[ \t]*$/, Generic.Heading),
      rule(/^==.+=[ \t]*$/, Generic.Subheading),
      rule(/^#redirect\b/i, Keyword),
      rule(/^:*\{\|/, Punctuation, push('table')),
      rule(/^(?:[*#:;]+|-{4,})/, Keyword),
      include('text'),
    ],
    text: [include('markup'), rule(/[a-z\d]+|[^]/i, Text)],
    markup: [
      rule(/<!--[^]*?(?:-->|(?![^]))/, Comment.Multiline),
      rule(element('(?:syntaxhighlight|source)'), sourceElement),
      rule(element('(?:math|chem)'), [tag, embed('tex'), tag]),
      rule(element('nowiki'), [tag, Text, tag]),
      rule(element('pre'), [tag, Str.Backtick, tag]),
      rule(/<\/?[a-z][a-z\d]*(?:\s[^<>]*)?\/?>/i, tag),
      rule(/&#?\w+;/, Name.Entity),
      rule(/__[A-Z]+__|~{3,5}/, Keyword),
      rule(/(\{\{\{)([^{}|\n]+)/, [Punctuation, Variable], push('parameter')),
      rule(/\{\{/, Punctuation, push('template', 'templateName')),
      rule(
        /(\[\[)(:?(?:Category|File|Help|Image|Media|Special|Talk|Template|User):)/i,
        [Punctuation, Name.Namespace],
        push('link', 'linkTarget'),
      ),
      rule(/\[\[/, Punctuation, push('link', 'linkTarget')),
      rule(re`(\[)(${address})`, [Punctuation, Name.Label], push('externalLink')),
      rule(address, Name.Label),
      rule(/'''''/, Generic.EmphStrong, push('boldItalic')),
      rule(/'''/, Generic.Strong, push('bold')),
      rule(/''/, Generic.Emph, push('italic')),
    ],
    boldItalic: [
      rule(/'''(?!')/, Generic.EmphStrong, goto('italic')),
      rule(/''(?!')/, Generic.EmphStrong, goto('bold')),
      emphasis(/'''''/, Generic.EmphStrong),
    ],
    bold: emphasis(/'''/, Generic.Strong),
    italic: emphasis(/''(?!'(?!''))/, Generic.Emph),
    templateName: [
      rule(/\s+/, Text),
      rule(re`(${parserFunction})(:)`, [Name.Function, Punctuation], pop),
      rule(title, words([[Name.Function, magicWords]], Name.Tag), pop),
      otherwise(pop),
    ],
    template: [
      rule(/\}\}/, Punctuation, pop),
      rule(/(\|)(\s*)([^\s=|<>[\]{}][^=|<>[\]{}\n]*)(=)/, [
        Punctuation,
        Text,
        Name.Label,
        Operator,
      ]),
      rule(/\|/, Punctuation),
      include('text'),
    ],
    parameter: [rule(/\}\}\}/, Punctuation, pop), rule(/\|/, Punctuation), include('text')],
    linkTarget: [rule(title, Name.Tag, pop), otherwise(pop)],
    link: [rule(/\]\]|(?=\n\n)/, Punctuation, pop), rule(/\|/, Punctuation), include('text')],
    externalLink: [rule(/\]|$/, Punctuation, pop), include('text')],
    table: [
      rule(/^[ \t]*\|\}/, Punctuation, pop),
      rule(/^[ \t]*(?:\|-+|\|\+|!)|\|\|?|!!/, Punctuation),
      rule(/([a-z-]+)( ?= ?)("[^"\n]*"|\d+%?)/, [Name.Attribute, Operator, Str.Double]),
      include('root'),
    ],
  },
});
