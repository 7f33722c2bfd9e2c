import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  derive,
  goto,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import javascript, { beforeName, builtins, keywords, name, names } from './javascript.ts';

export const meta: Meta = {
  title: 'QML',
  aliases: ['qbs', 'qt'],
  filenames: ['*.qml', '*.qbs', '*.qmltypes'],
  mimetypes: ['application/x-qml', 'text/x-qml', 'application/x-qt.qbs+qml'],
  signature: /^import QtQuick\b/m,
};

const path = re`${name}(?:\.${name})*`;
const objectType = re`(?:${name}\.)*(?=[A-Z])${name}`;
const spaces = rule(/[ \t]+/, Text);

export default derive(javascript, {
  states: {
    keys: [
      rule(re`(?<=[\s{;]|^)(id)(:)([ \t]*)(${name})(?=[ \t]*(?:;|$|//))`, [
        Name.Label,
        Punctuation,
        Text,
        Keyword.Declaration,
      ]),
      rule(re`(?<=[\s{,;]|^)${path}(?=:)`, words(keywords, Name.Label)),
      rule(re`(?<=^[ \t]{0,80})${path}(?= +:)`, words(keywords, Name.Label)),
    ],
    // A brace after a colon holds a handler's statements as often as an object.
    object: [include('braces')],
    contextualKeywords: [
      rule(re`property(?=${beforeName})`, Keyword.Declaration, push('propertyType')),
      rule(re`signal(?=${beforeName})`, Keyword.Declaration, push('memberName')),
      rule(re`component(?=${beforeName})`, Keyword.Declaration, push('className')),
      rule(re`(?:final|on|override|pragma|readonly|required|virtual)(?=${beforeName})`, Keyword),
      rule(re`${objectType}(?=[ \t\n]*\{| on )`, Keyword.Type),
      rule(
        re`(?:bool|color|date|double|int|point|real|rect|size|string|url|variant)(?=${beforeName})`,
        Keyword.Type,
      ),
      javascript.states.contextualKeywords,
    ],
    names: names(keywords, `${builtins} Qt qsTr qsTrId qsTranslate`),
    propertyType: [
      spaces,
      rule(
        re`(list)(<)(${path})(>)`,
        [Keyword.Type, Operator, Keyword.Type, Operator],
        goto('memberName'),
      ),
      rule(path, Keyword.Type, goto('memberName')),
    ],
    memberName: [spaces, rule(name, Name.Label, pop), otherwise(pop)],
    // Unlike JavaScript, QML lets a string span lines, as inline shaders do.
    doubleQuoted: [
      rule(/\n(?=(?:[^"\\]|\\[^])*"[ \t]*(?:[,;)}+]|$))/, Str.Double, goto('longString')),
      javascript.states.doubleQuoted,
    ],
    longString: [rule(/\n/, Str.Double), javascript.states.doubleQuoted],
    element: [],
  },
});
