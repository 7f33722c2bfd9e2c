import { Text, derive, include, rule, type Meta } from '../src/engine/vocabulary.ts';
import vue from './vue.ts';

export const meta: Meta = {
  title: 'Vue template',
};

// The inside of a component's `<template>`, where `<template>` is an element like any other.
export default derive(vue, {
  states: { root: [rule(/[^<&{]+/, Text), include('interpolation'), include('markup')] },
});
