import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { anyOf } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'RPM spec',
  aliases: ['spec', 'rpm-spec'],
  filenames: ['*.spec'],
  mimetypes: ['text/x-rpm-spec'],
};

const scripts = anyOf(`build check clean conf filetriggerin filetriggerpostun filetriggerun
  generate_buildrequires install post posttrans postun postuntrans pre prep pretrans preun preuntrans
  transfiletriggerin transfiletriggerpostun transfiletriggerun trigger triggerin triggerpostun
  triggerprein triggerun verifyscript`);

const tags = anyOf(`AutoProv AutoReq AutoReqProv BugURL BuildArch BuildArchitectures BuildConflicts
  BuildOption BuildPrereq BuildRequires BuildRoot BuildSystem Conflicts Copyright DistTag
  Distribution DocDir Enhances Epoch ExcludeArch ExcludeOS ExclusiveArch ExclusiveOS Group Icon
  License ModularityLabel Name NoPatch NoSource Obsoletes OrderWithRequires Packager Patch Prefix
  Prefixes Prereq Provides Recommends Release RemovePathPostfixes Requires Source SourceLicense
  Suggests Summary Supplements URL VCS Vendor Version`);

const directives = `%artifact %attr %autopatch %autosetup %bcond %bcond_with %bcond_without %caps
  %config %defattr %dev %dir %doc %docdir %exclude %ghost %include %lang %license %missingok %patch
  %readme %setup %verify`;

const space = rule(/[^\S\n]+|\n/, Text);
const comment = rule(/(?<!\S)#.*/, Comment.Single);
const singleQuoted = rule(/'[^'\n]*'/, Str.Single);
const opensString = rule(/"/, Str.Double, push('string'));
const comparison = rule(/[<>!=]=?|&&|\|\|/, Operator);

/** A section's heading, which leaves the section before it for the state `body`. */
const heading = (names: RegExp, body: string) =>
  rule(re`^%${names}(?!\S)`, Name.Decorator, goto(body, 'arguments'));

export default lexer({
  start: ['preamble'],
  states: {
    root: [include('preamble')],
    anywhere: [
      heading(/package/, 'preamble'),
      heading(/description|sourcelist|patchlist/, 'prose'),
      heading(/files/, 'files'),
      heading(/changelog/, 'changelog'),
      heading(scripts, 'script'),
      rule(/%(?:(?:el)?if(?:n?arch|n?os)?|else|endif)\b/, Comment.Preproc, push('condition')),
      rule(/%dnl\b.*|^#.*/, Comment.Single),
      include('macros'),
      space,
    ],
    macros: [
      rule(/%%/, Str.Escape),
      rule(/(%(?:define|global|undefine))([ \t]+)(\w+)/, [Keyword.Declaration, Text, Variable]),
      // By convention, an underscore starts the macros of RPM's own configuration.
      rule(/%\{[!?]*_\w+\}|%_\w+/, Keyword.Pseudo),
      rule(/%\{[!?]*[\w*#-]+\}/, Name.Function),
      rule(/%\{[!?]*[\w*#-]*:?/, Name.Function, push('macroBody')),
      rule(/%patch\d+/, Keyword),
      rule(/%[!?]*\w+/, words([[Keyword, directives]], Name.Function)),
      rule(/\$(?:\w+|\{\w+\}|[@*#?])/, Variable.Global),
    ],
    macroBody: [rule(/\}/, Name.Function, pop), include('inBraces')],
    braces: [rule(/\}/, Text, pop), include('inBraces')],
    inBraces: [include('macros'), rule(/\{/, Text, push('braces')), rule(/[^%${}]+|[^]/, Text)],
    arguments: [
      rule(/$/, Text, pop),
      include('macros'),
      rule(/(?<= )--?\w*/, Name.Attribute),
      rule(/[^\s%$]+|./, Text),
    ],
    condition: [opensString, comparison, rule(/\d+\b/, Num.Integer), include('arguments')],
    preamble: [
      include('anywhere'),
      rule(
        re`^(${new RegExp(tags, 'i')}\d*(?:\([\w, ]*\))?)([ \t]*:)`,
        [Generic.Heading, Punctuation],
        push('value'),
      ),
      comment,
      rule(/[^\s%$]+|./, Text),
    ],
    value: [
      rule(/$/, Text, pop),
      include('macros'),
      rule(/(?<= )[<>=]+(?= )/, Operator),
      rule(/[^\s%$]+|./, Text),
    ],
    prose: [include('anywhere'), rule(/[^%\n]+|%/, Text)],
    files: [include('anywhere'), comment, rule(/[(),]/, Punctuation), rule(/[^\s%$(),]+|./, Text)],
    changelog: [rule(/^\*.*/, Generic.Subheading), include('prose')],
    // Macros may stand anywhere and hold any part of a command, so the shell's lexer cannot follow.
    script: [
      include('anywhere'),
      comment,
      singleQuoted,
      opensString,
      rule(/\\./, Str.Escape),
      rule(
        /[\w./-]+/,
        words([[Keyword, 'case do done elif else esac fi for if in then until while']], Text),
      ),
      rule(/./, Text),
    ],
    string: [
      include('macros'),
      rule(/"|$/, Str.Double, pop),
      rule(/\\[^]/, Str.Escape),
      rule(/[^"\\%$\n]+|./, Str.Double),
    ],
  },
});
