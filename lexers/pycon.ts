import { Comment, Generic, embed, include, rule, type Meta } from '../src/engine/vocabulary.ts';
import { isWrapped, repl } from './common/session.ts';
import pytb from './pytb.ts';

export const meta: Meta = {
  title: 'Python console',
  aliases: ['python-repl', 'python-console'],
  filenames: ['*.pycon'],
  mimetypes: ['text/x-python-doctest'],
};

const { opening, frames, place } = pytb.states;

export default repl({
  prompts: [[/[ \t]*(?:>>>>?|In \[\d*\]:|\(Pdb\)|ipdb>)(?: |$)/, embed('python')]],
  secondary: /[ \t]*\.\.\.[.:]?(?: |$)/,
  continues: (next, entry) => isWrapped(next, entry) && !/^\s+File "/.test(next),
  output: [
    include('opening'),
    rule(/[A-Za-z_][\w.]*(?:Error|Exception): .*/, Generic.Error),
    rule(/#(?: .*)?$/, Comment.Single),
  ],
  states: { opening, frames, place },
});
