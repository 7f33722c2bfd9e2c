import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'Vermeil',
  foreground: '#000000',
  background: '#ffffff',
  marked: '#fff3b8',
  gutter: '#444444',
  comment: '#474747',
  keyword: '#96001a',
  operator: '#000000',
  type: '#643c00',
  callable: '#5417a8',
  builtin: '#004f5c',
  constant: '#003ea8',
  string: '#005416',
  escape: '#82005e',
  variable: '#643c00',
  tag: '#96001a',
  attribute: '#003ea8',
  inserted: '#005416',
  deleted: '#96001a',
});
