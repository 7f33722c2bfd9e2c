// The model as it is stored and downloaded. scripts/guesser/pack.ts writes it.
import type { Model } from './classifier.ts';

/** Like is kept with like, in three columns, which gzip makes far smaller than a table of rows. */
export interface PackedModel {
  languages: string[];
  /** Sorted. A digit says how many characters to take from the feature before; the rest follows. */
  features: string[];
  /** A word for each feature, with a character for the index of each language that it weighs. */
  indexes: string;
  /** A character for the weight that goes with each of those indexes. */
  weights: string;
}

/** A character stands for how far its code is from these. Weights can be negative. */
export const INDEX_ZERO = '('.charCodeAt(0);
export const WEIGHT_ZERO = 'O'.charCodeAt(0);

export function unpackModel({ languages, features, indexes, weights }: PackedModel): Model {
  const model: Model = { languages, weights: {} };
  let feature = '';
  let weightsRead = 0;
  for (const [row, word] of indexes.split(' ').entries()) {
    feature = feature.slice(0, Number(features[row][0])) + features[row].slice(1);
    model.weights[feature] = [...word].flatMap((index, at) => [
      index.charCodeAt(0) - INDEX_ZERO,
      weights.charCodeAt(weightsRead + at) - WEIGHT_ZERO,
    ]);
    weightsRead += word.length;
  }
  return model;
}
