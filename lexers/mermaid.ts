import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  embed,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Mermaid',
  aliases: ['mmd'],
  filenames: ['*.mmd', '*.mermaid'],
  mimetypes: ['text/vnd.mermaid'],
};

const word = re`[\w${wide}]+(?:-[\w${wide}]+)*`;
const restIsText = push('label');

const diagrams: WordList[] = [
  [
    Keyword.Declaration,
    'graph flowchart flowchart-elk block block-beta mindmap kanban',
    push('flowchart'),
  ],
  [Keyword.Declaration, 'sequenceDiagram', push('sequence')],
  [
    Keyword.Declaration,
    'classDiagram classDiagram-v2 stateDiagram stateDiagram-v2 erDiagram',
    push('model'),
  ],
  [
    Keyword.Declaration,
    `architecture-beta C4Component C4Container C4Context C4Deployment C4Dynamic gantt gitGraph
    journey packet packet-beta pie quadrantChart radar-beta requirementDiagram sankey sankey-beta
    timeline treemap treemap-beta xychart xychart-beta zenuml`,
    push('chart'),
  ],
];

const everywhere: WordList[] = [
  [Keyword, 'title accTitle accDescr', restIsText],
  [Keyword, 'style classDef linkStyle', push('style')],
  [Keyword, 'class click direction end'],
  [Keyword.Constant, 'TB TD BT LR RL'],
];

const space = rule(/\s+/, Text);
const number = rule(/\d+(?:\.\d+)?(?![\w-])/, Num);
const sign = rule(/[^]/, Punctuation);
const arrow =
  /(?:[<*]|<[<|]|\b[ox](?=--|==))?(?:-{2,}|={2,}|-?\.{2,}|-\.+-|~{3,})(?:\|>|>>?|[*)]|[ox]\b)?/;

const statements = (lists: WordList[], name = word): Rules => [
  number,
  rule(name, words([...lists, ...everywhere], Name)),
  sign,
];

export default lexer({
  states: {
    root: [
      rule(/(?<![^])---\n[^]*?^---$/, embed('yaml')),
      include('shared'),
      rule(word, words(diagrams)),
      otherwise(push('flowchart')),
    ],
    shared: [
      space,
      rule(/%%\{[^]*?\}%%/, Comment.Preproc),
      rule(/%%.*/, Comment.Single),
      rule(/"`[^`]*`"|"[^"\n]*"?/, Str.Double),
      rule(/:::[\w-]+|<<[\w ]+>>/, Name.Decorator),
    ],
    flowchart: [
      include('shared'),
      rule(/(--|==|-\.)( [^\n"]+? )(-{2,}[>ox]?|={2,}[>ox]?|\.-+>?)/, [Operator, Str, Operator]),
      rule(re`${arrow}|&`, Operator),
      rule(/(\|)([^|\n]*)(\|)/, [Punctuation, Str, Punctuation]),
      rule(/@\{/, Punctuation, push('properties')),
      rule(/[[({]+[/\\]?|(?<=\w)>/, Punctuation, push('shape')),
      statements([[Keyword, 'subgraph call href columns space']]),
    ],
    shape: [
      rule(/[/\\]?[\])}]+|$/, Punctuation, pop),
      rule(/"[^"]*"/, Str.Double),
      rule(/[^\])}/\\"\n]+|[/\\"]/, Str),
    ],
    properties: [
      rule(/\}/, Punctuation, pop),
      rule(/\w+(?=:)/, Name.Attribute),
      include('shared'),
      statements([]),
    ],
    sequence: [
      include('shared'),
      rule(/(?:<<)?--?(?:>>?|[x)])[-+]?/, Operator),
      rule(/:/, Punctuation, restIsText),
      statements(
        [
          [Keyword, 'alt and as box break critical else loop opt option par rect', restIsText],
          [
            Keyword,
            `activate actor autonumber create deactivate destroy left link links Note note of over
            participant right`,
          ],
        ],
        re`[\w${wide}]+`,
      ),
    ],
    model: [
      include('shared'),
      rule(re`[|}][|o](?:--|\.\.)[|o][|{]|${arrow}`, Operator),
      rule(/\[\*\]/, Keyword.Constant),
      rule(/:/, Punctuation, restIsText),
      statements([
        [Keyword, 'as callback cssClass for left link namespace note of right state'],
        [Keyword.Constant, 'PK FK UK'],
      ]),
    ],
    chart: [
      include('shared'),
      rule(/\d{4}-\d\d-\d\d/, Literal.Date),
      rule(re`${arrow}|->|<-`, Operator),
      statements([
        [Keyword, 'section dateFormat axisFormat tickInterval excludes todayMarker', restIsText],
        [
          Keyword,
          `active after axis bar branch checkout cherry-pick commit crit curve done element group
          junction line merge milestone requirement service showData switch until x-axis y-axis`,
        ],
      ]),
    ],
    label: [rule(/[ \t]+/, Text), rule(/\S.*/, Str, pop), otherwise(pop)],
    style: [
      rule(/;|$/, Punctuation, pop),
      rule(/[^\S\n]+/, Text),
      rule(/([\w-]+)(:)([^,;\n]*)/, [Name.Attribute, Punctuation, Str]),
      rule(/,/, Punctuation),
      rule(/[^\s,;:]+|:/, Name),
    ],
  },
});
