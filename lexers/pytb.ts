import {
  Comment,
  Generic,
  Name,
  Num,
  Other,
  Punctuation,
  Text,
  embed,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Python traceback',
  aliases: ['py3tb'],
  filenames: ['*.pytb', '*.py3tb'],
  mimetypes: ['text/x-python-traceback'],
  signature: /(?<![^])Traceback \(most recent call last\):/,
};

/** The members of an exception group are drawn behind a bar. */
const margin = /[ \t]*(?:[|+] +)?/;
const heading = /(?:\^C)?(?:Exception Group )?Traceback \((?:most recent call|innermost) last\):/;
const link =
  /During handling of the above exception, .*|The above exception was the direct cause .*/;
const dottedName = /[A-Za-z_][\w.<>]*/;

const opening: Rules = [
  rule(re`^${margin}(?:${heading}|${link}).*`, Generic.Traceback, push('frames')),
  // A syntax error has no heading.
  rule(/^[ \t]+(?=File ")/, Generic.Traceback, push('frames')),
];

export default lexer({
  embeds: ['python'],
  states: {
    root: [
      opening,
      rule(re`(${dottedName}(?:Error|Exception|Warning))(:.*)`, [Generic.Error, Text]),
      rule(/[^\n]+/, Other),
      rule(/\n/, Text),
    ],
    opening,
    frames: [
      rule(/\n(?=[ \t]*>>>)/, Text, pop),
      rule(/\n/, Text),
      rule(re`^${margin}${heading}.*|^[ \t]*\+[-+]+(?: (?:\d+|\.\.\.) -+)?$`, Generic.Traceback),
      rule(/^[ \t]*\|(?: |$)/, Generic.Traceback),
      rule(/([ \t]*File )("[^"\n]*")/, [Text, Name.Builtin], push('place')),
      rule(/([ \t]*)(\.\.\.|\[Previous line repeated .*)$/, [Text, Comment]),
      rule(/[ \t]+[~^]+$/, Punctuation),
      rule(re`(?<=\| )(${dottedName})((?::.*)?)$`, [Generic.Error, Text]),
      rule(re`([ \t]*)(${dottedName}(?:Error|Exception))(: .*)`, [Text, Generic.Error, Text], pop),
      rule(/[ \t].*/, embed('python')),
      rule(re`(${dottedName})((?::.*)?)$`, [Generic.Error, Text], pop),
      otherwise(pop),
    ],
    place: [
      rule(/(, line )(\d+)/, [Text, Num]),
      rule(/(, in )(\S+)/, [Text, Name.Function]),
      rule(/.*/, Text, pop),
    ],
  },
});
