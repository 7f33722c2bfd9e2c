import { Comment, Generic, embed, rule, type Meta } from '../src/engine/vocabulary.ts';
import { lastLine, repl } from './common/session.ts';

export const meta: Meta = {
  title: 'Erlang shell',
  filenames: ['*.erl-sh'],
  mimetypes: ['text/x-erl-shellsession'],
};

const fullStop = /\.\s*(?:%.*)?$/;

export default repl({
  // A distributed node puts its name first.
  prompts: [[/(?:\([\w.-]+@[\w.-]+\))?\d+>(?: |$)/, embed('erlang')]],
  secondary: / *\.\.(?: |$)/,
  continues: (next, entry) => /^(?:\s+\S|end\b)/.test(next) && !fullStop.test(lastLine(entry)),
  output: [
    rule(/\*\*? .*(?:\n[ \t]+\S.*)*/, Generic.Traceback),
    rule(/=[A-Z ]+ REPORT====.*/, Generic.Error),
    rule(/%.*/, Comment),
  ],
});
