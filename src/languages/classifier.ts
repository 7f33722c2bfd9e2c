// A linear model that tells a language from the features of a text. scripts/guesser trains it.
import { featuresOf } from './features.ts';

export interface Model {
  languages: string[];
  /** For each feature: a language's index, its weight, another index, its weight, and so on. */
  weights: Record<string, number[]>;
}

/** Weights are whole numbers of this, which keeps the model small. A change needs new training. */
export const WEIGHT_UNIT = 1.5;

/** What the model calls prose, output and the languages that it was not taught. */
export const SILENT = ['plaintext', 'other'];

/** Many blocks are equally good in each of these, so doubt among them is no reason for silence. */
const FAMILIES = [
  ['javascript', 'typescript'],
  ['shell', 'console'],
  ['c', 'cpp'],
  ['css', 'scss'],
  ['ini', 'properties'],
];

/** The least probability of the likeliest family. */
const SURE = 0.55;
/** Less than this, such as `x = 1`, is no evidence. */
const FEWEST_FEATURES = 18;
/** Nor is one line of bare words, which a note has as readily as a command. */
const BARE_WORDS = /^[\p{L}\d ,.!?']*$/u;

export const familyOf = (language: string): string[] =>
  FAMILIES.find((family) => family.includes(language)) ?? [language];

/** A long text is surer than a short one, but its features are far from independent. */
export const dampingOf = (featureCount: number): number => featureCount ** -0.5;

export function softmax(scores: number[]): number[] {
  const highest = Math.max(...scores);
  const powers = scores.map((score) => Math.exp(score - highest));
  const total = powers.reduce((sum, power) => sum + power);
  return powers.map((power) => power / total);
}

function probabilities(features: Set<string>, { languages, weights }: Model): number[] {
  const scores = languages.map(() => 0);
  const unit = WEIGHT_UNIT * dampingOf(features.size);
  for (const feature of features) {
    const pairs = Object.hasOwn(weights, feature) ? weights[feature] : [];
    for (let at = 0; at < pairs.length; at += 2) scores[pairs[at]] += pairs[at + 1] * unit;
  }
  return softmax(scores);
}

/** The language's name, or undefined when the text is no code or the model is unsure. */
export function classify(code: string, model: Model): string | undefined {
  const features = featuresOf(code);
  if (features.size < FEWEST_FEATURES || BARE_WORDS.test(code.trim())) return undefined;
  const chances = probabilities(features, model);
  const best = model.languages[chances.indexOf(Math.max(...chances))];
  const chance = familyOf(best).reduce(
    (sum, kin) => sum + chances[model.languages.indexOf(kin)],
    0,
  );
  return chance >= SURE && !SILENT.includes(best) ? best : undefined;
}
