import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'SSH Config File',
  aliases: ['ssh-config', 'ssh_config', 'sshconfig', 'sshd_config', 'sshd-config'],
  filenames: ['ssh_config', 'sshd_config'],
};

const comment = rule(/(?<!\S)#.*/, Comment.Single);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      rule(/\w+/, Keyword, push('arguments')),
      otherwise(push('arguments')),
    ],
    arguments: [
      rule(/$/, Text, pop),
      rule(/[^\S\n]+/, Text),
      comment,
      rule(/=/, Operator),
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(/%[%A-Za-z]|\$\{\w+\}/, Variable),
      rule(/(?:\d+[smhdwKMG])*\d+[smhdwKMG]?(?!\S)/, Num),
      rule(
        /[^\s"%$=]+|[%$]/,
        anyCaseWords(
          [
            [
              Name.Constant,
              'yes no ask auto autoask none any confirm force accept-new prohibit-password',
            ],
          ],
          Text,
        ),
      ),
    ],
  },
});
