import { Comment, Generic, embed, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import { cmdPrompt } from './common/command-lines.ts';
import { lastLine, repl } from './common/session.ts';

export const meta: Meta = { title: 'Windows command session' };

// npm echoes a script as `> app@1.0.0 test`, and then its command.
const npmBanner = /> \S+@\d.*(?:\n> .*)?/;

export default repl({
  prompts: [[re`(?:[ \t]*${cmdPrompt}|(?:\[[^\]\n]*\])?>(?!>| \S+@\d)) ?`, embed('batchfile')]],
  continuation(next, entry) {
    const prompt = /^More\?(?: |$)/.exec(next)?.[0];
    if (lastLine(entry).endsWith('^')) return prompt ?? '';
    const inBlock = entry.lines[0].endsWith('(') && lastLine(entry).trim() !== ')';
    return inBlock && (prompt || /^[\s)]/.test(next)) ? (prompt ?? '') : undefined;
  },
  output: [
    rule(npmBanner, Generic.Output),
    rule(/(?:::|rem ).*/i, Comment.Single),
    rule(/'[^'\n]*' is not recognized as .*(?:\noperable .*)?/, Generic.Error),
  ],
});
