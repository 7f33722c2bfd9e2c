import {
  Name,
  Operator,
  Str,
  Text,
  derive,
  embed,
  include,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import vue from './vue.ts';

export const meta: Meta = {
  title: 'Vue template',
};

const directive = /(?<=\s)(?:v-|[:@#.])[^\s"'<>/=]*/;

const directiveIn = (quote: string) =>
  rule(re`(${directive})(=)(${quote})([^${quote}]*)(${quote})`, [
    Name.Attribute,
    Operator,
    Str,
    embed('javascript'),
    Str,
  ]);

// The inside of a component's `<template>`, where `<template>` is an element like any other.
export default derive(vue, {
  states: {
    root: [rule(/[^<&{]+/, Text), include('interpolation'), include('markup')],
    tagContent: [directiveIn('"'), directiveIn("'"), vue.states.tagContent],
  },
});
