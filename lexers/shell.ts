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
  anglePrompt,
  cmdPrompt,
  fromPrompt,
  placeholder,
  powershellPrompt,
  unixPrompt,
} from './common/command-lines.ts';
import { findDelimiter, heredocOf, heredocOpener, type Heredoc } from './common/shell-heredocs.ts';

export const meta: Meta = {
  title: 'Shell',
  aliases: [
    'bash',
    'zsh',
    'ksh',
    'sh',
    'ash',
    'dash',
    'shell-script',
    'shellscript',
    'openrc',
    'ebuild',
  ],
  filenames: `*.sh *.bash *.zsh *.ksh *.bats *.zsh-theme .bashrc bashrc .bash_profile .bash_login
    .bash_logout .bash_aliases .kshrc .profile .envrc .zshenv .zprofile .zshrc .zlogin .zlogout
    zshenv zprofile zshrc zlogin zlogout APKBUILD PKGBUILD *.ebuild *.eclass *.exheres-0
    *.exlib`.split(/\s+/),
  mimetypes: ['application/x-sh', 'application/x-shellscript', 'text/x-sh', 'text/x-shellscript'],
  interpreters: ['sh', 'bash', 'zsh', 'ksh', 'mksh', 'ash', 'dash', 'bats', 'openrc-run'],
};

const stay = push();

/** Words that mean something where a command starts. Most commands go on to `arguments`. */
const commands: WordList[] = [
  [Keyword, 'if then elif else fi while until do done esac time coproc', stay],
  [Keyword, 'for select', push('loopVariable')],
  [Keyword, 'case', push('caseSubject')],
  [Keyword, 'function', push('functionName')],
  [Keyword, 'break continue return'],
  [Operator, '{ } !', stay],
  [Operator, '[[', push('condition')],
  [Operator, '['],
  [
    Name.Builtin,
    'builtin command doas env exec ionice nice nohup setsid stdbuf sudo timeout watch xargs',
    push('wrapper'),
  ],
  [
    Name.Builtin,
    `. alias autoload bg bind bindkey caller cd compgen complete compopt declare dirs disown echo
    enable eval exit export false fc fg getopts hash help history jobs kill let local logout mapfile
    popd printf pushd pwd read readarray readonly set setopt shift shopt source suspend test times
    trap true type typeset ulimit umask unalias unset unsetopt wait zmodload zstyle

    arch awk base32 base64 basename cat chcon chgrp chmod chown chroot cksum comm cp csplit cut date
    dd df dir dircolors dirname du expand expr factor fmt fold grep groups head hostid hostname id
    install join link ln logname ls md5sum mkdir mkfifo mknod mktemp mv nl nproc numfmt od paste
    pathchk pr printenv readlink realpath rm rmdir sed seq sha1sum sha224sum sha256sum sha384sum
    sha512sum shred shuf sleep sort split stat stty sum sync tac tail tar tee touch tr
    truncate tsort tty uname unexpand uniq unlink uptime users wc who whoami yes`,
  ],
];

const name = /[A-Za-z_]\w*/;
const wordStart = /(?<![^\s;&|()<>=])/;
const wordEnd = /(?![^\s;&|()<>])/;
const bareWord = /[^\s;&|()<>$"'`\\=]+/;
const program = re`[\d./~_]*[A-Za-z]${bareWord}?(?<!:)`;
const blank = rule(/[^\S\n]+/, Text);
const space = rule(/\s+/, Text);
const continuation = rule(/\\\n/, Str.Escape);
const comment = rule(/(?<![^\s;&|(])#.*/, Comment);
const option = rule(/(?<![^\s(|])--?\w[\w-]*/, Name.Tag);
const caseEnd = /;;&?|;[&|]/;
const esac = rule(re`esac${wordEnd}`, Keyword, pop);

const heredocs = perRun(() => ({ waiting: [] as Heredoc[], lenient: false }));
const expandingBody = embed('shell', { state: 'heredoc' });

// Bodies start after the line, so `heredocLine` goes under the command to catch the newline. That
// keeps every other newline off a callback.
const openHeredoc: Callback = ([, operator, gap, word], context) => {
  heredocs(context).waiting.push(heredocOf(operator, word));
  context.emit(Operator, operator.length);
  context.emit(gap.includes('\\') ? Str.Escape : Text, gap.length);
  context.emit(Name.Constant);
  context.go(pop);
  context.go(
    context.state === 'heredocLine' ? push('arguments') : push('heredocLine', 'arguments'),
  );
};

const readHeredocs: Callback = (_, context) => {
  const memory = heredocs(context);
  const { text } = context;
  if (context.position === text.length - 1) {
    context.emit(Text);
    return context.go(goto('typedHeredoc'));
  }
  context.go(pop);
  for (const heredoc of memory.waiting.splice(0)) {
    context.emit(Text, 1);
    let end = memory.lenient ? -1 : findDelimiter(text, context.position, heredoc);
    if (end < 0) {
      memory.lenient = true;
      end = findDelimiter(text, context.position, heredoc, true);
    }
    const length = (end < 0 ? text.length : end) - context.position;
    context.emit(heredoc.literal ? Str.Heredoc : expandingBody, length);
    context.emit(Name.Constant, heredoc.delimiter.length);
  }
};

/** A session hands over a body line by line, without the prompts. */
const readHeredocLine: Callback = ([line], context) => {
  const { waiting } = heredocs(context);
  const [{ delimiter, literal }] = waiting;
  if (line.trim() !== delimiter) return context.emit(literal ? Str.Heredoc : expandingBody);
  context.emit(Name.Constant, line.trimEnd().length);
  context.emit(Text);
  waiting.shift();
  if (!waiting.length) context.go(pop);
};

const session = fromPrompt(re`${unixPrompt}|${powershellPrompt}|${cmdPrompt}`);

/** Closes the construct under `heredocLine`, whose bodies are still to come. */
const closeBeforeHeredoc: Callback = ([closer], context) => {
  context.go(pop);
  const { state } = context;
  const parenthesis = state === 'substitution' ? Str.Interpol : Operator;
  context.emit(closer === ')' ? parenthesis : Punctuation);
  if (closer === ')' && /^sub/.test(state)) context.go(pop);
  else if (state === 'caseBody') context.go(goto('casePatterns'));
  context.go(push('heredocLine'));
};

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment, push('command')),
      rule(re`${session}|${anglePrompt}[^]*`, embed('console?comments=true')),
      include('command'),
    ],
    // At a prompt. Whatever needs another line enters a state, which the session can see.
    typed: [
      rule(re`(?:if|while|until)${wordEnd}`, Keyword, push('typedBlock')),
      rule(re`(?:for|select)${wordEnd}`, Keyword, push('typedBlock', 'loopVariable')),
      rule(re`\{${wordEnd}`, Operator, push('typedBlock')),
      rule(/&&|\|\|/, Operator, push('piped')),
      rule(/\|/, Punctuation, push('piped')),
      rule(/\\\n/, Str.Escape, push('piped')),
      include('command'),
    ],
    typedBlock: [
      rule(re`(?:fi|done)${wordEnd}`, Keyword, pop),
      rule(re`\}${wordEnd}`, Operator, pop),
      include('typed'),
    ],
    typedHeredoc: [rule(/[^\n]+\n?|\n/, readHeredocLine)],
    piped: [space, comment, otherwise(pop)],
    command: [
      space,
      comment,
      continuation,
      rule(/&&|\|\|/, Operator),
      rule(/[;|&]/, Punctuation),
      rule(/\(\(/, Operator, push('arithmeticCommand')),
      rule(/\(/, Operator, push('subshell')),
      rule(/\)/, Operator),
      rule(re`${name}(?==)`, Variable, push('assignment')),
      rule(re`${name}(?=[+[])(?=\+=|\[[^\n=;]{0,200}\]\+?=)`, Variable, push('assignment')),
      rule(re`(${bareWord})([ \t]*)(\([ \t]*\))`, [Name.Function, Text, Operator]),
      option,
      rule(/\[sudo\]/, Name.Builtin),
      rule(re`${program}${wordEnd}`, words(commands, Name.Function), push('arguments')),
      rule(re`${bareWord}${wordEnd}`, words(commands, Text), push('arguments')),
      otherwise(push('arguments')),
    ],
    // The options of a program that runs another, such as `sudo -u ana` or `timeout 5s`.
    wrapper: [
      blank,
      continuation,
      rule(/(?:-[ugCI]|--user|--group)(?= )/, Name.Tag, push('optionValue')),
      rule(/--[\w-]+(?==)|-I/, Name.Tag, push('value')),
      option,
      rule(re`\d[\d.]*[smhd]?${wordEnd}`, Num),
      otherwise(pop),
    ],
    optionValue: [blank, otherwise(goto('value'))],
    arguments: [
      blank,
      comment,
      placeholder,
      // `<<token>>` is no heredoc, where no file follows to be appended to.
      rule(/<<\w[\w -]*>>(?=[ \t]*(?:[-\\|;]|$)|[:@])/, Variable),
      // Prose that has strayed into a block opens no string with its apostrophe.
      rule(/(?<=[A-Za-z])'(?=(?:[dmst]|ll|re|ve)(?:[ .,!?][^'\n]*)?$)/, Text),
      rule(/<<</, Operator),
      rule(heredocOpener, openHeredoc),
      rule(/[<>]\(/, Operator, push('subshell')),
      rule(/[<>]&|&>>?|>\||[<>]+/, Operator),
      rule(/\(/, Operator, push('patternGroup')),
      option,
      rule(re`(?<=\s)${name}(?==)`, Variable),
      rule(re`(?<=\s)(?:\]|!=?)${wordEnd}`, Operator),
      include('word'),
      otherwise(pop),
    ],
    word: [
      placeholder,
      rule(/=\(/, Operator, push('array')),
      rule(/=/, Operator),
      rule(re`${wordStart}\d+${wordEnd}`, Num),
      rule(bareWord, Text),
      include('quoting'),
    ],
    quoting: [
      rule(/"[^"\\$`]*"/, Str.Double),
      rule(/\$?"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/\$'/, Str.Single, push('ansi')),
      rule(/(\\[ ;&|(]|(?<=\S)\\\n)(#)/, [Str.Escape, Text]),
      rule(/\\[^]?/, Str.Escape),
      include('expansion'),
      rule(/\$/, Text),
    ],
    expansion: [include('dollar'), include('backticks')],
    dollar: [
      rule(re`\$(?:${name}|[\d@*#?$!-])`, Variable),
      rule(/\$\(\(/, Keyword, push('arithmeticExpansion')),
      rule(/\$\[(?=[ $]*\w)/, Keyword, push('arithmeticBrackets')),
      rule(/\$\(/, Str.Interpol, push('substitution')),
      rule(/\$\{\{.*?\}\}/, Variable),
      rule(/\$\{[\s|]/, Str.Interpol, push('braceSubstitution')),
      rule(/\$\{(?:[#!](?=[\w@*]))?/, Keyword, push('parameterName')),
    ],
    // The closing backtick is found first, whatever quotes or comments lie before it.
    backticks: [
      rule(/(`)((?:[^`\\]|\\[^])*)(`)/, [
        Str.Backtick,
        embed('shell', { state: 'command' }),
        Str.Backtick,
      ]),
      rule(/`/, Str.Backtick),
    ],

    assignment: [
      rule(/\[/, Operator, push('subscript')),
      rule(/\+(?==)/, Operator),
      otherwise(goto('value')),
    ],
    value: [include('word'), otherwise(pop)],
    subscript: [
      rule(/\]|$/, Operator, pop),
      rule(/\[/, Operator, push('subscript')),
      rule(/[^[\]$"'`\\\n]+/, Text),
      include('quoting'),
    ],
    array: [
      rule(/\)/, Operator, pop),
      rule(/\(/, Operator, push('patternGroup')),
      space,
      comment,
      option,
      include('word'),
      rule(/[;&|<>]/, Text),
    ],
    patternGroup: [
      rule(/\)|$/, Operator, pop),
      rule(/\(/, Operator, push('patternGroup')),
      rule(/[^()$"'`\\\n]+/, Text),
      include('quoting'),
    ],
    condition: [
      rule(re`(?<=[\s)])\]\]${wordEnd}|(?=;\s)`, Operator, pop),
      space,
      rule(/(?<=\s)#.*/, Comment),
      option,
      rule(/(=~)([ \t]*)/, [Operator, Text], push('regex')),
      rule(/!=|!(?=[\s(])|[;&|()<>=]/, Operator),
      include('word'),
    ],
    // Between its parentheses, spaces and `#` belong to the expression.
    regex: [rule(/\(/, Operator, push('patternGroup')), rule(/\|/, Operator), include('value')],

    subshell: [rule(/\)/, Operator, pop), include('command')],
    substitution: [rule(/\)/, Str.Interpol, pop), include('command')],
    braceSubstitution: [rule(/\}/, Str.Interpol, pop), include('braces')],
    braceGroup: [rule(/\}/, Operator, pop), include('braces')],
    braces: [rule(/\{(?=\s)/, Operator, push('braceGroup')), include('command')],

    functionName: [blank, rule(bareWord, Name.Function, pop), otherwise(pop)],
    loopVariable: [blank, rule(name, Variable, goto('loopList')), otherwise(pop)],
    loopList: [space, rule(re`in${wordEnd}`, Keyword, goto('arguments')), otherwise(pop)],
    caseSubject: [
      space,
      rule(re`(?<=\s)in${wordEnd}`, Keyword, goto('casePatterns')),
      include('word'),
      otherwise(pop),
    ],
    casePatterns: [
      space,
      comment,
      esac,
      rule(/\(/, Punctuation, goto('casePattern')),
      otherwise(goto('casePattern')),
    ],
    casePattern: [
      blank,
      rule(/\)/, Punctuation, goto('caseBody')),
      rule(/\|/, Punctuation),
      rule(/\(/, Operator, push('patternGroup')),
      option,
      include('word'),
      otherwise(goto('caseBody')),
    ],
    caseBody: [rule(caseEnd, Punctuation, goto('casePatterns')), esac, include('command')],

    // A lone `)` shows that the two parentheses opened a subshell inside something else.
    arithmeticCommand: [
      rule(/\)\)/, Operator, pop),
      rule(/\)/, Operator, goto('subshell')),
      include('arithmetic'),
    ],
    arithmeticExpansion: [
      rule(/\)\)/, Keyword, pop),
      rule(/\)/, Operator, goto('substitution')),
      include('arithmetic'),
    ],
    arithmeticBrackets: [
      rule(/\]|(?=["\n])/, Keyword, pop),
      rule(/\[/, Operator, push('subscript')),
      include('arithmetic'),
    ],
    arithmeticGroup: [rule(/\)/, Operator, pop), include('arithmetic')],
    arithmetic: [
      space,
      rule(/\(/, Operator, push('arithmeticGroup')),
      rule(/\d+#[\w@]*|0[xX][\da-fA-F]+|\d+(?:\.\d+)?/, Num),
      rule(name, Variable),
      rule(/[;,]/, Punctuation),
      include('quoting'),
      rule(/[^]/, Operator),
    ],

    parameterName: [
      // zsh's flags.
      rule(/\([^()\n]*\)|[=~^+]+(?=\w)/, Punctuation),
      rule(/\w+|[@*#?!-]|\$(?![{(])/, Variable, goto('parameter')),
      otherwise(goto('parameter')),
    ],
    parameter: [
      rule(/\[[@*]\]|\]/, Punctuation),
      rule(/\[/, Operator, push('subscript')),
      rule(/:-/, Keyword, goto('parameterWord')),
      rule(/:?[-=?+]|##?|%%?|\/[/#%]?|\^\^?|,,?|[:@]/, Punctuation, goto('parameterWord')),
      otherwise(goto('parameterWord')),
    ],
    parameterWord: [
      rule(/\}/, Keyword, pop),
      rule(/[^}$"'`\\]+/, Text),
      // In "${x:-it's}" the apostrophe is only a character.
      rule(/'[^'\n}"$]*(?=\}(?:"\s|[^'\n]*$))/, Text),
      include('quoting'),
    ],

    single: [rule(/[^']*'/, Str.Single, pop), rule(/[^']+/, Str.Single)],
    ansi: [
      rule(/'/, Str.Single, pop),
      rule(
        /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|c\w|[^])?/,
        Str.Escape,
      ),
      rule(/[^'\\]+/, Str.Single),
    ],
    double: [
      rule(/"/, Str.Double, pop),
      rule(/\\[$`"\\\n]/, Str.Escape),
      include('expansion'),
      rule(/[^"\\$`]+|[\\$]/, Str.Double),
    ],
    heredocLine: [
      rule(/\n/, readHeredocs),
      rule(re`\)|${caseEnd}`, closeBeforeHeredoc),
      blank,
      include('command'),
    ],
    heredoc: [
      rule(/\\[$`\\\n]/, Str.Escape),
      include('expansion'),
      rule(/[^\\$`]+|[\\$]/, Str.Heredoc),
    ],
  },
});
