import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'Vermeil',
  foreground: '#ffffff',
  background: '#000000',
  marked: '#2b2814',
  gutter: '#c4c4c4',
  comment: '#c4c4c4',
  keyword: '#ffa899',
  operator: '#ffffff',
  type: '#ffd966',
  callable: '#dcbfff',
  builtin: '#6fe6f2',
  constant: '#9ecdff',
  string: '#8ff09a',
  escape: '#ffaee3',
  variable: '#ffd966',
  tag: '#ffa899',
  attribute: '#9ecdff',
  inserted: '#8ff09a',
  deleted: '#ffa899',
});
