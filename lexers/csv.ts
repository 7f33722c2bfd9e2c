import {
  Num,
  Punctuation,
  Str,
  Text,
  lexer,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'CSV',
  aliases: ['tsv'],
  filenames: ['*.csv', '*.tsv'],
  mimetypes: ['text/csv', 'text/tab-separated-values'],
  options: { delimiter: 'A comma, semicolon, bar or tab. By default, the first line decides.' },
};

const delimiters = [',', '\t', ';', '|'];

/** The delimiter that the first line has most of, outside quotes. */
function commonest(text: string): string {
  const line = /.+/.exec(text)?.[0].replace(/"[^"]*"/g, '') ?? '';
  const counts = delimiters.map((delimiter) => line.split(delimiter).length);
  return delimiters[counts.indexOf(Math.max(...counts))];
}

function fields(delimiter: string): Rules {
  const end = re`(?=[${delimiter}\n]|$)`;
  return [
    rule(re`[${delimiter}]`, Punctuation),
    rule(/ +|\n/, Text),
    rule(re`"(?:[^"]|"")*"(?=[ ${delimiter}]|$)`, Str.Double),
    rule(re`[-+]?\d+${end}`, Num.Integer),
    rule(re`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?${end}`, Num.Float),
    rule(re`[^${delimiter}\n]+`, Text),
  ];
}

export default lexer({
  start: ({ options: { delimiter }, text }) => [
    delimiters.includes(delimiter) ? delimiter : commonest(text),
  ],
  states: {
    root: [],
    ...Object.fromEntries(delimiters.map((delimiter) => [delimiter, fields(delimiter)])),
  },
});
