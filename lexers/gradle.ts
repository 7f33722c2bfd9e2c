import { Keyword, derive, type Meta } from '../src/engine/vocabulary.ts';
import groovy, { keywords, namesWith } from './groovy.ts';

export const meta: Meta = {
  title: 'Gradle',
  filenames: ['*.gradle'],
  mimetypes: ['text/x-gradle'],
};

const blocks = `allprojects artifacts buildscript configurations dependencies
  dependencyResolutionManagement pluginManagement plugins publishing repositories sourceSets
  subprojects`;

export default derive(groovy, {
  states: { word: namesWith([...keywords, [Keyword, blocks]]) },
});
