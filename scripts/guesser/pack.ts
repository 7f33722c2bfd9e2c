// Gives a model the form that src/languages/packed-model.ts describes and reads.
import type { Model } from '../../src/languages/classifier.ts';
import { INDEX_ZERO, WEIGHT_ZERO, type PackedModel } from '../../src/languages/packed-model.ts';

/** The count is one digit. */
const MOST_SHARED = 9;

function abbreviate(feature: string, previous = ''): string {
  let shared = '';
  // By code points, so that no half of an emoji is written.
  for (const character of feature) {
    const longer = shared + character;
    if (longer.length > MOST_SHARED || !previous.startsWith(longer)) break;
    shared = longer;
  }
  return `${shared.length}${feature.slice(shared.length)}`;
}

function toCharacter(value: number, zero: number): string {
  const character = String.fromCharCode(zero + value);
  if (character < '!' || character > '~') throw new RangeError(`No character stands for ${value}`);
  return character;
}

export function packModel({ languages, weights }: Model): PackedModel {
  const features = Object.keys(weights).sort();
  const column = (placeInPair: number, zero: number): string[] =>
    features.map((feature) =>
      weights[feature]
        .filter((_, at) => at % 2 === placeInPair)
        .map((value) => toCharacter(value, zero))
        .join(''),
    );
  return {
    languages,
    features: features.map((feature, at) => abbreviate(feature, features[at - 1])),
    indexes: column(0, INDEX_ZERO).join(' '),
    weights: column(1, WEIGHT_ZERO).join(''),
  };
}
