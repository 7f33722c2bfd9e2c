import { Comment, Generic, embed, rule, type Meta } from '../src/engine/vocabulary.ts';
import { repl } from './common/session.ts';

export const meta: Meta = { title: 'Julia REPL', aliases: ['jlcon', 'jldoctest'] };

export default repl({
  prompts: [
    [/(?:julia|help\?)>(?: |$)/, embed('julia')],
    [/(?:shell|(?:\([^()\n]*\) )?pkg)>(?: |$)/, embed('shell', { state: 'command' })],
  ],
  // The REPL indents further lines by the width of its prompt.
  continues: (next, { prompt }) => prompt === 'julia> ' && next.startsWith(' '.repeat(7)),
  output: [
    rule(/(?:ERROR|WARNING): .*/, Generic.Error),
    rule(/Stacktrace:(?:\n[ \t]+\S.*)*/, Generic.Traceback),
    rule(/#(?: .*)?$/, Comment),
  ],
});
