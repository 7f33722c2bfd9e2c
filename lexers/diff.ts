import {
  Comment,
  Generic,
  Punctuation,
  Text,
  embed,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'diff',
  aliases: ['patch', 'udiff'],
  filenames: ['*.diff', '*.patch', '*.rej'],
  mimetypes: ['text/x-diff', 'text/x-patch'],
  signature: /^(?:diff --git |--- .*\n\+\+\+ .*\n@@ |Index: .*\n={20})/m,
  options: { lang: 'The language of the changed code, which is then coloured too.' },
};

/** Whether each side's next line follows on from the last one that it was given. */
const sides = perRun(() => ({ old: false, new: false }));

const changes: Record<string, Token> = { '-': Generic.Deleted, '+': Generic.Inserted };

// The new side has the added and the unchanged lines. Text can be handed over only once, so the old
// side misses the unchanged lines, and begins afresh after them.
const codeLine: Callback = ([line, mark], context) => {
  const { lang } = context.options;
  const follows = sides(context);
  const side = mark === '-' ? 'old' : 'new';
  const token = changes[mark] ?? Text;
  const request = `${lang}${lang.includes('?') ? '&' : '?'}side=${side}`;
  context.emit(token, mark.length);
  if (line === mark) return;
  context.emit(embed(request, { resume: follows[side], fallback: token }));
  follows[side] = true;
  if (token === Text) follows.old = false;
};

const newHunk: Callback = (_, context) => {
  Object.assign(sides(context), { old: false, new: false });
  context.emit(Generic.Subheading);
};

const fileMode = /(?:old|new|new file|deleted file) mode /;
const move = /(?:dis)?similarity index |(?:rename|copy) (?:from|to) /;
const gitHeader = re`index [\da-f]+[.,]|${fileMode}|${move}`;
const header = rule(
  re`(?:diff |Index: |={20}=*$|Binary files |Only in |${gitHeader}).*\n?`,
  Generic.Heading,
);
const noNewline = rule(/\\ .*\n?/, Comment);

export default lexer({
  start: (context) => (context.options.lang ? ['code'] : []),
  states: {
    root: [
      rule(/\n/, Text),
      header,
      noNewline,
      rule(/@@@.*/, Generic.Subheading, push('combined')),
      rule(/@@.*|\d+(?:,\d+)?[acd]\d+(?:,\d+)?$/, Generic.Subheading),
      rule(/\*{8}\**.*|\*\*\* \d[\d,]* \*{4}$|--- \d[\d,]* ----$/, Generic.Subheading),
      rule(/---$/, Punctuation),
      rule(/(?:-|<(?!\S)|\*\*\* )[^\n]*/, Generic.Deleted),
      rule(/(?:\+|>(?!\S))[^\n]*/, Generic.Inserted),
      rule(/![^\n]*/, Generic.Strong),
      rule(/[^\n]+/, Text),
    ],
    // The diff of a merge has a column of marks for each parent.
    combined: [
      rule(/(?=diff )/, Text, pop),
      rule(/ -.*/, Generic.Deleted),
      rule(/ \+.*/, Generic.Inserted),
      include('root'),
    ],
    code: [
      rule(/(?=diff -|Index: )/, Text, push('headers')),
      noNewline,
      rule(/(--- .*\n)(\+\+\+ .*\n?)/, [Generic.Deleted, Generic.Inserted]),
      rule(/@@.*\n?/, newHunk),
      rule(/([-+ ]|(?![-+ ]))[^\n]*\n?/, codeLine),
    ],
    headers: [header, otherwise(pop)],
  },
});
