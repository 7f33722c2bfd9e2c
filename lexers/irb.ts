import {
  Generic,
  Name,
  Str,
  derive,
  embed,
  re,
  rule,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';
import irbOutput from './irb_output.ts';

export const meta: Meta = {
  title: 'Irb',
  aliases: ['pry', 'rbcon'],
  mimetypes: ['text/x-ruby-shellsession'],
  signature: /^(?:irb\(main\):\d{3}|\[\d+\] pry\(main\)>)/m,
};

const receiver = /\([^\n]{1,80}?\)/;
const numbered = re`[\w.-]+${receiver}(?::\d+){1,2}`;
const pry = re`(?:\[\d+\] )?(?:pry|irb)${receiver}`;
const rails = /[\w-]+\((?:dev|test|prod)\w*\)/;
const rvm = /(?:j?ruby-)?\d\.[\w.-]+ :\d+(?: |(?=\?))/;
const prompt = re`(?:${numbered}|${pry}|${rails}|${rvm}|[>?])[>*"'/\]\x60?]>?(?: |$)`;
const promptAhead = new RegExp(re`^${prompt}`);

/** One line of input, and the body of a heredoc that it opens. */
const entry: Callback = ([match], context) => {
  const { text } = context;
  context.emit(Generic.Prompt);
  let line = lineAt(text, context.position);
  const continues = /[*"'/\]`?]>? ?$/.test(match) || /:[1-9]\d?> ?$/.test(match);
  context.emit(embed('ruby', { resume: continues }), line.length + 1);
  const tag = /<<[~-]?["']?([A-Z_]\w*)/.exec(line)?.[1];
  while (tag && line.trim() !== tag) {
    const length = promptAhead.exec(lineAt(text, context.position))?.[0].length;
    if (!length) break;
    context.emit(Generic.Prompt, length);
    line = lineAt(text, context.position);
    context.emit(line.trim() === tag ? Name.Constant : Str.Heredoc, line.length + 1);
  }
};

export default derive(irbOutput, {
  embeds: ['ruby'],
  states: { root: [rule(re`^${prompt}`, entry), irbOutput.states.root] },
});
