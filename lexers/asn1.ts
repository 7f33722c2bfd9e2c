import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'ASN.1',
  aliases: ['asn'],
  filenames: ['*.asn1', '*.asn'],
  signature: /\bDEFINITIONS(?: [A-Z]+ TAGS)? ::=/,
};

const reserved: WordList[] = [
  [
    Keyword.Declaration,
    `ABSENT APPLICATION CHOICE CLASS COMPONENT COMPONENTS CONTAINING DEFAULT ENUMERATED INCLUDES
    MACRO OPTIONAL PATTERN PRESENT PRIVATE SEQUENCE SET SIZE UNIQUE UNIVERSAL`,
  ],
  [Keyword.Namespace, 'EXPORTS FROM IMPORTS'],
  [
    Keyword,
    `ALL AUTOMATIC BEGIN BY CONSTRAINED DEFINED DEFINITIONS ENCODED ENCODING-CONTROL END EXPLICIT
    EXTENSIBILITY IMPLICIT IMPLIED INSTANCE INSTRUCTIONS OF SETTINGS SYNTAX TAGS WITH`,
  ],
  [Operator.Word, 'EXCEPT INTERSECTION UNION'],
  [Keyword.Constant, 'FALSE MAX MIN MINUS-INFINITY NOT-A-NUMBER NULL PLUS-INFINITY TRUE'],
  [
    Keyword.Type,
    `ABSTRACT-SYNTAX ANY BIT BMPString BOOLEAN CHARACTER DATE DATE-TIME DURATION EMBEDDED EXTERNAL
    GeneralString GeneralizedTime GraphicString IA5String IDENTIFIER INTEGER ISO646String
    NumericString OBJECT OCTET OID-IRI ObjectDescriptor PDV PrintableString REAL RELATIVE-OID
    RELATIVE-OID-IRI STRING T61String TIME TIME-OF-DAY TYPE-IDENTIFIER TeletexString UTCTime
    UTF8String UniversalString VideotexString VisibleString`,
  ],
  // The macros of SNMP's modules, and their clauses.
  [
    Keyword,
    `ACCESS AGENT-CAPABILITIES AUGMENTS CONTACT-INFO DEFVAL DESCRIPTION DISPLAY-HINT GROUP INDEX
    LAST-UPDATED MANDATORY-GROUPS MAX-ACCESS MIN-ACCESS MODULE MODULE-COMPLIANCE MODULE-IDENTITY
    NOTIFICATION-GROUP NOTIFICATION-TYPE NOTIFICATIONS OBJECT-GROUP OBJECT-IDENTITY OBJECT-TYPE
    OBJECTS ORGANIZATION REFERENCE REVISION STATUS TEXTUAL-CONVENTION TRAP-TYPE UNITS`,
  ],
];

const nameTail = /\w*(?:-\w+)*/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      // Two more hyphens end a comment. A longer run is a ruled line.
      rule(/--+(?:[^-\n]|-(?!-))*-*/, Comment.Single),
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"(?:[^"]|"")*"?/, Str.Double),
      rule(/'[01\s]*'B/i, Num.Bin),
      rule(/'[\da-f\s]*'H/i, Num.Hex),
      rule(/-?\d+(?:\.\d+(?:e-?\d+)?|e-?\d+)/i, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(re`&[A-Za-z]${nameTail}`, Name.Attribute),
      rule(re`[A-Z]${nameTail}`, words(reserved, Name.Class)),
      rule(re`[a-z_]${nameTail}`, Variable),
      rule(/::=|\.\.\.?|[|^<!@]/, Operator),
      strayMark,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
