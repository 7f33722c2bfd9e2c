import { Keyword, Name, derive, rule, words, type Meta } from '../src/engine/vocabulary.ts';
import { name } from './common/jvm-syntax.ts';
import groovy, { keywords } from './groovy.ts';

export const meta: Meta = {
  title: 'Gradle',
  filenames: ['*.gradle'],
  mimetypes: ['text/x-gradle'],
};

const blocks = `allprojects artifacts buildscript configurations dependencies
  dependencyResolutionManagement pluginManagement plugins publishing repositories sourceSets
  subprojects`;

export default derive(groovy, {
  states: { word: [rule(name, words([...keywords, [Keyword, blocks]], Name))] },
});
