import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  character,
  escape,
  insideComment,
  lowerName,
  moduleName,
  nameTail,
  numbers,
  opensComment,
  operator,
  signs,
  upperName,
  wideName,
} from './common/haskell-syntax.ts';

export const meta: Meta = {
  title: 'Haskell',
  aliases: ['hs', 'hsc'],
  filenames: ['*.hs', '*.hs-boot', '*.hsc', '*.hsig'],
  mimetypes: ['text/x-haskell'],
  interpreters: ['runhaskell', 'runghc', 'runhugs', 'stack', 'cabal'],
  signature: /^\{-# LANGUAGE |^import qualified [A-Z]/m,
};

const keywords: WordList[] = [
  [Keyword.Reserved, 'import module', push('moduleHeader')],
  [
    Keyword.Reserved,
    `_ case class data default deriving do else forall foreign if in infix infixl infixr instance
    let mdo newtype of then type where`,
  ],
];

// Words that extensions reserve only in one place.
const softKeywords = [
  rule(/(?:type|data) +family\b|type +role\b|deriving +(?:stock|anyclass|via)\b/, Keyword.Reserved),
  rule(/(?<=\) )via(?= +[A-Z(])|(?<=^|[(,] ?)pattern(?= +[A-Z(])|(?<=\\)cases\b/, Keyword.Reserved),
  rule(/proc(?= +(?:\w+|\([\w, ]*\)) *->)|rec(?= *\{| +[\w(][\w, )]{0,60}<-)/, Keyword.Reserved),
  rule(
    /foreign +(?:import|export) +(?:ccall|capi|stdcall|prim|javascript)(?: +(?:safe|unsafe|interruptible)\b)?/,
    Keyword.Reserved,
  ),
];

// Remembered, or else every `[x|` would search the rest of the text.
const nextClosing = perRun(() => ({ text: '', from: 0, at: 0 }));

/** `[x|x<-xs]` looks like a quasi-quotation, but has a generator and, most often, no `|]`. */
const quasiQuotation: Callback = ([opening], context) => {
  const { text, position } = context;
  const start = position + opening.length;
  const closing = nextClosing(context);
  if (closing.text !== text || start < closing.from || (closing.at >= 0 && closing.at < start)) {
    Object.assign(closing, { text, from: start, at: text.indexOf('|]', start) });
  }
  if (closing.at < 0 || /^[\w ,:()']*<-/.test(text.slice(start, start + 40))) return false;
  context.emit(Punctuation, 1);
  context.emit(Name, opening.length - 2);
  context.emit(Punctuation, 1);
  context.emit(Str, closing.at - start);
  context.emit(Punctuation, 2);
};

const stringText = [rule(re`\\\s+\\|${escape}`, Str.Escape), rule(/[^"\\\n]+|[^]/, Str)];
const magicHash = /(?:#+(?=[ \n,\]]))?/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/-- \|.*/, Comment.Doc),
      // More signs after the dashes make an operator, such as `-->`.
      rule(re`--+(?:[^${signs}\n].*)?$`, Comment.Single),
      rule(/\{-#[^]*?(?:-\}|(?![^]))/, Comment.Preproc),
      opensComment,
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(
        /^# *(?:if|ifn?def|elif|else|endif|define|undef|include|error|warning|line)\b(?:\\\n|.)*/,
        Comment.Preproc,
      ),
      rule(/"""/, Str, push('longString')),
      rule(/"/, Str, push('string')),
      character,
      numbers,
      rule(/\[[edtp]?\|\|?|\|\|?\]/, Punctuation),
      rule(re`\[(?:${upperName}\.)*${lowerName}\|`, quasiQuotation),
      softKeywords,
      rule(re`^${lowerName}(?= *(?:::|∷))`, Name.Function),
      rule(re`${lowerName}${magicHash}`, words(keywords, Name)),
      rule(re`'{0,2}[A-Z]${nameTail}${magicHash}|\[\]|'(?=[[(:])`, Keyword.Type),
      wideName,
      rule(/\(\)/, Name.Builtin),
      rule(re`\\(?![${signs}])`, Name.Function),
      rule(operator, Operator),
      rule(/[()[\]{},;`']/, Punctuation),
    ],
    comment: insideComment,
    string: [rule(/"|$/, Str, pop), stringText],
    longString: [rule(/"""/, Str, pop), stringText],
    moduleHeader: [
      rule(/[ \t]+|\n(?=[ \t])/, Text),
      rule(/\(/, Punctuation, goto('nameList')),
      rule(/(?:qualified|as|hiding|safe|splice|quote)\b/, Keyword.Reserved),
      rule(/\{-# *SOURCE *#-\}/, Comment.Preproc),
      rule(/"[\w-]*"/, Str),
      rule(moduleName, Name.Namespace),
      otherwise(pop),
    ],
    nameList: [
      rule(/\(/, Punctuation, push('nameList')),
      rule(/\)/, Punctuation, pop),
      // A list that is never closed ends at the next declaration.
      rule(/^(?=[a-z])/, Text, pop),
      rule(/pattern(?= +[A-Z(])/, Keyword.Reserved),
      rule(re`${lowerName}#*`, words(keywords, Name.Function)),
      include('root'),
    ],
  },
});
