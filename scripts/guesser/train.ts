// Multinomial logistic regression by AdaGrad, pruned in steps until it is small enough.
import { dampingOf, softmax, WEIGHT_UNIT, type Model } from '../../src/languages/classifier.ts';
import { featuresOf } from '../../src/languages/features.ts';
import { groupBy, type Example } from './examples.ts';
import { shares } from './languages.ts';
import { createRandom } from './random.ts';

/** How many weights are left after each round of training. */
const ROUNDS = [60_000, 20_000, 9_000];
const STEPS_A_ROUND = 60_000;
const LEARNING_RATE = 1.5;
/** Features are hidden at random, so that the model leans on no single one. */
const DROPOUT = 0.5;
/** Slows the first steps of a weight, or a rare feature would get a large one at once. */
const INERTIA = 0.3;
const TRUST: Record<Example['kind'], number> = { block: 1, source: 0.4, written: 3 };

const languages = [...shares.keys()];

/** What is learnt about one feature. */
interface Row {
  feature: string;
  /** The indexes of the languages for which it still has a weight. */
  kept: number[];
  weights: Float32Array;
  squaredGradients: Float32Array;
}

interface Lesson {
  language: number;
  rows: Row[];
  damping: number;
  /** How often it is drawn. */
  mass: number;
}

const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);

/** A language has its share, in which a large package counts for little more than a small one. */
function massesOf(examples: Example[]): Map<Example, number> {
  const masses = new Map<Example, number>();
  for (const [language, all] of groupBy(examples, (example) => example.language)) {
    const groups = [...groupBy(all, ({ origin, kind }) => `${origin} ${kind}`).values()];
    const massOf = (group: Example[]) => TRUST[group[0].kind] * Math.sqrt(group.length);
    const scale = shares.get(language)! / sum(groups.map(massOf));
    for (const group of groups) {
      for (const example of group) masses.set(example, (scale * massOf(group)) / group.length);
    }
  }
  return masses;
}

/** A feature that only one package has says more about that package than about a language. */
function createRows(examples: Example[], features: Set<string>[]): Map<string, Row> {
  const firstOrigins = new Map<string, string>();
  const rows = new Map<string, Row>();
  const zeros = () => new Float32Array(languages.length);
  for (const [index, { origin, kind }] of examples.entries()) {
    for (const feature of features[index]) {
      if (rows.has(feature) || feature.includes('__proto__')) continue;
      if (!firstOrigins.has(feature)) firstOrigins.set(feature, origin);
      if (firstOrigins.get(feature) === origin && kind !== 'written') continue;
      const kept = [...languages.keys()];
      rows.set(feature, { feature, kept, weights: zeros(), squaredGradients: zeros() });
    }
  }
  return rows;
}

function learn(lesson: Lesson, random: () => number): void {
  const rows = lesson.rows.filter(({ kept }) => kept.length && random() >= DROPOUT);
  const value = lesson.damping / (1 - DROPOUT);
  const scores = languages.map(() => 0);
  for (const { kept, weights } of rows) {
    for (const language of kept) scores[language] += weights[language] * value;
  }
  const errors = softmax(scores);
  errors[lesson.language] -= 1;
  for (const { kept, weights, squaredGradients } of rows) {
    for (const language of kept) {
      const gradient = errors[language] * value;
      squaredGradients[language] += gradient ** 2;
      weights[language] -=
        (LEARNING_RATE * gradient) / Math.sqrt(squaredGradients[language] + INERTIA);
    }
  }
}

/** Keeps the weights that do most: large ones, of features that are often seen. */
function prune(rows: Row[], count: number): void {
  const worths = rows.map(({ kept, weights, squaredGradients }) =>
    kept.map((language) => Math.abs(weights[language]) * squaredGradients[language] ** 0.25),
  );
  const least = Float64Array.from(worths.flat()).sort().at(-count) ?? 0;
  for (const [index, row] of rows.entries()) {
    row.kept = row.kept.filter((_, at) => worths[index][at] >= least);
  }
}

function toModel(rows: Row[]): Model {
  const entries = rows.map(({ feature, kept, weights }): [string, number[]] => [
    feature,
    kept.flatMap((language) => {
      const weight = Math.round(weights[language] / WEIGHT_UNIT);
      return weight ? [language, weight] : [];
    }),
  ]);
  const used = entries.filter(([, pairs]) => pairs.length).sort(([a], [b]) => (a < b ? -1 : 1));
  return { languages, weights: Object.fromEntries(used) };
}

export function train(examples: Example[]): Model {
  const features = examples.map(({ code }) => featuresOf(code));
  const rowsByFeature = createRows(examples, features);
  const rows = [...rowsByFeature.values()];
  const masses = massesOf(examples);
  const lessons = examples.map((example, index): Lesson => ({
    language: languages.indexOf(example.language),
    rows: [...features[index]].flatMap((feature) => rowsByFeature.get(feature) ?? []),
    damping: dampingOf(features[index].size),
    mass: masses.get(example)!,
  }));
  const random = createRandom();
  const draws = STEPS_A_ROUND / sum(masses.values());
  const round = () => {
    const deck = lessons.flatMap((lesson) =>
      Array.from({ length: lesson.mass * draws + random() }, () => ({ lesson, place: random() })),
    );
    for (const { lesson } of deck.sort((a, b) => a.place - b.place)) learn(lesson, random);
  };
  for (const count of ROUNDS) {
    round();
    prune(rows, count);
  }
  round();
  return toModel(rows);
}
