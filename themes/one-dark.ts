import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'One Dark, from the Atom editor',
  foreground: '#abb2bf',
  background: '#282c34',
  marked: '#3a3f4b',
  comment: '#7f848e',
  keyword: '#c678dd',
  operator: '#56b6c2',
  type: '#e5c07b',
  callable: '#61afef',
  builtin: '#56b6c2',
  constant: '#d19a66',
  string: '#98c379',
  escape: '#56b6c2',
  variable: '#e06c75',
  tag: '#e06c75',
  attribute: '#d19a66',
  inserted: '#98c379',
  deleted: '#e06c75',
});
