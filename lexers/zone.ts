import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'DNS zone',
  aliases: ['dns', 'bind', 'dns-zone', 'dns-zone-file'],
  filenames: ['*.zone'],
  mimetypes: ['text/dns'],
};

const types = `A A6 AAAA AFSDB ALIAS ANY APL AXFR CAA CDNSKEY CDS CERT CNAME CSYNC DHCID DLV DNAME DNSKEY
  DS EUI48 EUI64 HINFO HIP HTTPS IPSECKEY ISDN IXFR KEY KX L32 L64 LOC LP MB MG MINFO MR MX NAPTR NID
  NS NSAP NSEC NSEC3 NSEC3PARAM NULL NXT OPENPGPKEY PTR PX RESINFO RP RRSIG RT SIG SMIMEA SOA SPF SRV
  SSHFP SVCB TA TKEY TLSA TSIG TXT URI WKS X25 ZONEMD`;

const gap = rule(/[^\S\n]+/, Text);
const comment = rule(/;.*/, Comment.Single);
const wordEnd = /(?![^\s;()])/;
const word = /(?:[^\s;()"\\]|\\.?)+/;
const address = /\d+(?:\.\d+){3}|[\da-fA-F]*:[\da-fA-F]*:[\da-fA-F:.]*/;
const duration = rule(re`(?:\d+[smhdwSMHDW])*\d+[smhdwSMHDW]?${wordEnd}`, Num.Integer);

export default lexer({
  states: {
    root: [
      rule(/\n/, Text),
      comment,
      rule(/\$[A-Z]+/i, Keyword, push('data')),
      rule(re`@${wordEnd}`, Operator, push('record')),
      rule(re`(?!IN\s)${word}`, Name.Label, push('record')),
      otherwise(push('record')),
    ],
    record: [
      gap,
      duration,
      rule(re`TYPE\d+${wordEnd}`, Keyword.Type, goto('data')),
      rule(
        word,
        anyCaseWords(
          [
            [Name.Class, 'IN CH CS HS'],
            [Keyword.Type, types, goto('data')],
          ],
          Name,
        ),
      ),
      otherwise(goto('data')),
    ],
    data: [rule(/$/, Text, pop), rule(/\(/, Punctuation, push('continued')), include('fields')],
    continued: [rule(/\)/, Punctuation, pop), rule(/\n/, Text), include('fields')],
    fields: [
      gap,
      comment,
      rule(/"/, Str, push('string')),
      duration,
      rule(re`${address}${wordEnd}`, Literal),
      rule(re`-?\d+\.\d+m?${wordEnd}`, Num.Float),
      rule(re`@${wordEnd}`, Operator),
      rule(word, words([[Keyword.Type, types]], Name)),
      rule(/[()]/, Punctuation),
    ],
    string: [rule(/"|$/, Str, pop), rule(/\\(?:\d{3}|.?)/, Str.Escape), rule(/[^"\\\n]+/, Str)],
  },
});
