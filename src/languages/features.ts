// What the guesser's model sees of a text. After a change here, train it again: `npm run guesser`.

const MOST_LINES = 60;
const LONGEST_LINE = 200;

/** The words of a comment are prose in any language, so only its opener is a token. */
const COMMENT = /(?<!\S)(#+|\/\/[/!]?|--|\/\*+) .*/;
/** One in double quotes may have lost its end, since long lines are cut. */
const STRING = /"(?:[^"\\]|\\.)*(?:"|$)|(?<!\w)'(?:[^'\\]|\\.)*'/;
const WORD_OR_NUMBER = /[\p{L}_][\p{L}\d_]*|\d[\w.]*/u;
const SIGNS = /[-+*/=<>!&|:.?#%~]{1,3}|\S/u;
const TOKEN = new RegExp(`(\\s*)(${STRING.source}|${WORD_OR_NUMBER.source}|${SIGNS.source})`, 'gu');

/** The first that fits is a token's shape. Signs are their own. */
const SHAPES: [pattern: RegExp, shape: string][] = [
  [/^"./, '"§"'],
  [/^'./, "'§'"],
  [/^\d/, '0'],
  [/^[a-z][a-z\d]*$/, '§'],
  [/^[A-Z][A-Z\d_]+$/, '§U'],
  [/^[A-Z]/, '§C'],
  [/^[a-z\d]*_/, '§_'],
  [/^[a-z]/, '§c'],
  [/^\p{L}/u, '§L'],
];

interface Token {
  /** A word as it is written; the shape of anything else. */
  text: string;
  shape: string;
  /** The white space before it: none, one space, or two for the gap between columns. */
  gap: string;
}

const LINE_EDGE: Token = { text: '¶', shape: '¶', gap: '' };

function tokensOf(line: string): Token[] {
  const code = line.slice(0, LONGEST_LINE).replace(COMMENT, '$1').trimEnd();
  return Array.from(code.matchAll(TOKEN), ([, space, written], index) => {
    const shape = SHAPES.find(([pattern]) => pattern.test(written))?.[1] ?? written;
    const gap = ' '.repeat(Math.min(space.length, index ? 2 : 1));
    return { text: shape.startsWith('§') ? written : shape, shape, gap };
  });
}

/** Words, runs of two and three tokens, and how lines begin and end. */
export function featuresOf(code: string): Set<string> {
  const features = new Set<string>();
  const lines = code.split('\n', MOST_LINES).map(tokensOf);
  const filled = lines.filter((tokens) => tokens.length);
  let endOfPrevious = '';
  for (const tokens of filled) {
    const row = [LINE_EDGE, ...tokens, LINE_EDGE];
    for (let index = 1; index < row.length; index++) {
      const before = row[index - 1];
      const { text, shape, gap } = row[index];
      const after = row.at(index + 1);
      features.add(text).add(before.shape + gap + shape);
      features.add(before.text + gap + shape).add(before.shape + gap + text);
      if (after) features.add(before.shape + gap + shape + after.gap + after.shape);
    }
    const [first] = tokens;
    const last = tokens.at(-1)!;
    features.add(`${first.shape}…${last.shape}`).add(`${first.text}…${last.shape}`);
    if (endOfPrevious) features.add(`${endOfPrevious}¶${first.gap}${first.shape}`);
    endOfPrevious = last.shape;
  }
  // The opening says most: a prompt or a tag decides, whatever comes after it.
  let opening = '«';
  for (const { text, shape, gap } of filled[0]?.slice(0, 3) ?? []) {
    features.add(opening + gap + text);
    opening += gap + shape;
    features.add(opening);
  }
  features.add(`${endOfPrevious}»`);
  return features;
}
