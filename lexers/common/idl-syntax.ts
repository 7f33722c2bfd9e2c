// What the interface languages take from Java and C++.
import { Comment, re, rule } from '../../src/engine/vocabulary.ts';
import { identifier } from './identifiers.ts';

export const docComment = rule(/\/\*\*(?!\/)[^]*?(?:\*\/|(?![^]))/, Comment.Doc);
export const docLine = rule(/\/\/\/.*/, Comment.Doc);

export const dottedName = re`${identifier}(?:\.${identifier})*`;

/** A name that starts with a capital, which by convention is a type's. */
export const capitalised = re`(?=[A-Z])${identifier}`;
