// All that decides how a block looks, apart from its text.
import { settings } from '../settings.ts';
import { option } from './find.ts';
import { readName } from './language.ts';

export type Wishes = ReturnType<typeof wishesOf>;

function isOn(code: Element, name: string, otherwise: boolean): boolean {
  const value = option(code, name);
  // Settings for the whole page leave inline code alone.
  return value === undefined ? otherwise && !!code.closest('pre') : value !== 'false';
}

export function wishesOf(code: Element, label: string) {
  const { maxLength, largeLength, onToken, lineNumbers, copy } = settings;
  // Prism's classes, of which the nearest counts.
  const prism = code.closest('.line-numbers,.no-line-numbers')?.matches('.line-numbers');
  return {
    label,
    // A site may register a language of this name later.
    entry: readName(label)?.entry,
    maxLength,
    largeLength,
    onToken,
    numbers: isOn(code, 'line-numbers', prism ?? lineNumbers),
    copy: isOn(code, 'copy', copy),
    start: option(code, 'start'),
    marked: option(code, 'line'),
  };
}

export const areSame = (a: Wishes, b: Wishes): boolean =>
  Object.entries(a).every(([name, wish]) => wish === b[name as keyof Wishes]);
