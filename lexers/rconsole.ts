import { Generic, embed, rule, type Meta } from '../src/engine/vocabulary.ts';
import { isWrapped, repl } from './common/session.ts';

export const meta: Meta = {
  title: 'R console',
  aliases: ['rout'],
  filenames: ['*.Rout', '*.Rout.save'],
};

// There is no rule for comments, since a tibble prints lines that start with `#`.
export default repl({
  prompts: [[/(?:R|Browse\[\d+\])?>(?: |$)/, embed('r')]],
  secondary: /\+(?: |$)/,
  continues: isWrapped,
  output: [
    rule(/(?:Error(?: in |:)|Warning(?: in | messages?:|:)).*(?:\n {2}\S.*)*/, Generic.Error),
  ],
});
