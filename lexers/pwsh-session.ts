import { Comment, Generic, embed, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import { powershellPrompt } from './common/command-lines.ts';
import { commandContinuation } from './common/open-commands.ts';
import { repl } from './common/session.ts';

export const meta: Meta = {
  title: 'PowerShell session',
  aliases: ['ps1con'],
  signature: /^PS [A-Z]:\\[^<>\n]*> /m,
};

export default repl({
  prompts: [[re`[ \t]*${powershellPrompt} ?`, embed('powershell')]],
  continuation: commandContinuation,
  output: [
    rule(/#(?: .*)?$/, Comment),
    rule(
      /[A-Z]\w*-[A-Z]\w* ?: .*|At (?:line:|.*\.ps1:)\d+ char:\d+| *\+ (?:~+|CategoryInfo|FullyQualifiedErrorId).*/,
      Generic.Error,
    ),
  ],
});
