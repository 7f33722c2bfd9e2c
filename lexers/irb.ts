import { Generic, embed, push, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import { isUnfinished, repl } from './common/session.ts';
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
const promptAhead = re`^${prompt}`;

const { root, ...results } = irbOutput.states;

export default repl({
  prompts: [[prompt, embed('ruby?linewise=true')]],
  // Every line has a prompt. Its last sign, or its depth, shows that the entry goes on.
  continuation(next, _entry, context) {
    const found = promptAhead.exec(next)?.[0];
    if (!found) return undefined;
    const goesOn = /(?:[*"'/\]`?]>?|:[1-9]\d?>) ?$/.test(found);
    return goesOn || isUnfinished(context) ? found : undefined;
  },
  output: [rule(/ ?=>(?!\S)/, Generic.Output, push('value')), root],
  states: results,
});
