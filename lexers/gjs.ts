import {
  Keyword,
  Name,
  derive,
  embed,
  goto,
  rule,
  type Lexer,
  type Meta,
} from '../src/engine/vocabulary.ts';
import javascript from './javascript.ts';

export const meta: Meta = {
  title: 'Template Tag (gjs)',
  aliases: ['glimmer-js'],
  filenames: ['*.gjs'],
  mimetypes: ['text/x-gjs', 'application/x-gjs'],
};

const opening = rule(/(<)(template)(>)/, [Name.Tag, Keyword, Name.Tag], goto('glimmer'));

/** Adds `<template>`, which as a class member may follow a value with no semicolon between. */
export const withTemplateTag = (base: Lexer): Lexer =>
  derive(base, {
    states: {
      element: [opening],
      afterValue: [opening, base.states.afterValue],
      glimmer: [
        rule(/(<\/)(template)(>)/, [Name.Tag, Keyword, Name.Tag], goto('afterValue')),
        rule(/[^]+?(?=<\/template>|(?![^]))/, embed('handlebars')),
      ],
    },
  });

export default withTemplateTag(javascript);
