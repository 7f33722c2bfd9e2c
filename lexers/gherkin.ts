import {
  Comment,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';

export const meta: Meta = {
  title: 'Gherkin',
  aliases: ['cucumber', 'behat', 'feature'],
  filenames: ['*.feature'],
  mimetypes: ['text/x-gherkin'],
};

/** Words for features, for examples, for other headings and for steps, separated by bars. */
type Dialect = [feature: string, examples: string, headings: string, steps: string];

const english: Dialect = [
  'Feature|Business Need|Ability',
  'Examples|Scenarios',
  'Background|Rule|Example|Scenario|Scenario Outline|Scenario Template',
  'Given|When|Then|And|But|\\*',
];

const dialects: Record<string, Dialect> = {
  de: [
    'Funktionalität|Funktion',
    'Beispiele',
    'Grundlage|Hintergrund|Voraussetzungen|Vorbedingungen|Regel|Beispiel|Szenario|Szenariogrundriss|Szenarien',
    'Angenommen|Gegeben sei|Gegeben seien|Wenn|Dann|Und|Aber',
  ],
  es: [
    'Característica|Requisito',
    'Ejemplos',
    'Antecedentes|Regla|Ejemplo|Escenario|Esquema del escenario',
    'Dad[oa]s?|Cuando|Entonces|Y|E|Pero',
  ],
  fr: [
    'Fonctionnalité',
    'Exemples',
    'Contexte|Règle|Exemple|Scénario|Plan du [sS]cénario',
    'Soit|Sachant|[EÉ]tant donnée?s?|Quand|Lorsque|Alors|Donc|Et|Mais',
  ],
  it: [
    'Funzionalità',
    'Esempi',
    'Contesto|Regola|Esempio|Scenario|Schema dello scenario',
    'Dat[oaie]|Quando|Allora|E|Ma',
  ],
  ja: [
    'フィーチャ|機能',
    '例|サンプル',
    '背景|ルール|シナリオ|シナリオアウトライン|シナリオテンプレート|テンプレ',
    '前提|もし|ならば|かつ|しかし|但し|ただし',
  ],
  ko: [
    '기능',
    '예',
    '배경|규칙|시나리오|시나리오 개요',
    '조건|먼저|만일|만약|그러면|그리고|하지만|단',
  ],
  nl: [
    'Functionaliteit',
    'Voorbeelden',
    'Achtergrond|Regel|Voorbeeld|Scenario|Abstract Scenario',
    'Gegeven|Stel|Als|Wanneer|Dan|En|Maar',
  ],
  pl: [
    'Właściwość|Funkcja|Aspekt',
    'Przykłady',
    'Założenia|Zasada|Reguła|Przykład|Scenariusz|Szablon scenariusza',
    'Zakładając,?|Mając|Jeżeli|Jeśli|Gdy|Kiedy|Wtedy|Oraz|I|Ale',
  ],
  pt: [
    'Funcionalidade|Característica',
    'Exemplos|Cenários',
    'Contexto|Cenário de Fundo|Fundo|Regra|Exemplo|Cen[aá]rio|Esquema do Cen[aá]rio',
    'Dad[oa]s?|Quando|Ent[aã]o|E|Mas',
  ],
  ru: [
    'Функция|Функциональность|Функционал|Свойство',
    'Примеры',
    'Предыстория|Контекст|Правило|Пример|Сценарий|Структура сценария',
    'Допустим|Дано|Пусть|Когда|Если|Тогда|То|Затем|И|К тому же|Также|Но|А|Иначе',
  ],
  sv: [
    'Egenskap',
    'Exempel',
    'Bakgrund|Regel|Scenario|Abstrakt Scenario|Scenariomall',
    'Givet|När|Så|Och|Men',
  ],
  uk: [
    'Функціонал',
    'Приклади',
    'Передумова|Приклад|Сценарій|Структура сценарію',
    'Припустимо,?|Нехай|Дано|Якщо|Коли|То|Тоді|І|А також|Та|Але',
  ],
  zh: [
    '功能',
    '例子',
    '背景|规则|场景|場景|剧本|劇本|场景大纲|場景大綱|剧本大纲|劇本大綱',
    '假如|假设|假設|假定|当|當|那么|那麼|而且|并且|並且|同时|同時|但是',
  ],
};

const translated = english.map((_, kind) =>
  Object.values(dialects)
    .map((dialect) => dialect[kind])
    .join('|'),
) as Dialect;

/** The rules for the lines of one dialect. Scripts without spaces need none after a step's word. */
const lines = ([feature, examples, headings, steps]: Dialect): Rules => [
  rule(re`(${feature})(:)(.*)`, [Keyword.Declaration, Punctuation, Text]),
  rule(re`(${examples})(:)(.*)`, [Name.Namespace, Punctuation, Text], push('tableHead')),
  rule(re`(${headings})(:)`, [Keyword.Namespace, Punctuation], push('text')),
  rule(re`(?:${steps})(?:(?= )|(?<=[\u3040-\ud7af]))`, Name.Function, push('text')),
];

const space = rule(/\s+/, Text);
const comment = rule(/#.*/, Comment);
const placeholder = rule(/<[^\s<>][^<>\n]*>/, Variable);
const row = (token: Token): Rules => [
  rule(/$/, Text, pop),
  rule(/\|/, Punctuation),
  rule(/[ \t]+/, Text),
  rule(/(?:[^\s|\\]|\\.)+|./, token),
];

const docString: Callback = ([, fence, mediaType], context) => {
  const { text } = context;
  context.emit(Str);
  let end = context.position;
  while (end < text.length && lineAt(text, end).trim() !== fence)
    end += lineAt(text, end).length + 1;
  const language = /^[\w+#-]+$/.test(mediaType) ? mediaType : '';
  context.emit(embed(language, { fallback: Str }), end - context.position);
  context.emit(Str, lineAt(text, end).length);
};

export default lexer({
  states: {
    root: [rule(/# *language *: *(?!en\b)\w.*/, Comment, push('translated')), include('line')],
    translated: [lines(translated), include('line')],
    line: [
      space,
      comment,
      rule(/@[^\s@]+/, Name.Tag),
      rule(/("""|```)(.*)\n?/, docString),
      rule(/\|/, Punctuation, push('row')),
      lines(english),
      rule(/.+/, Text),
    ],
    text: [rule(/$/, Text, pop), placeholder, rule(/"[^"\n]*"/, Str), rule(/[^"<\n]+|./, Text)],
    tableHead: [space, comment, rule(/\|/, Punctuation, goto('headRow')), otherwise(pop)],
    headRow: row(Variable),
    row: [placeholder, row(Name)],
  },
});
