import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'Nord, by Sven Greb',
  foreground: '#d8dee9',
  background: '#2e3440',
  marked: '#3b4252',
  comment: '#616e88',
  keyword: '#81a1c1',
  operator: '#81a1c1',
  type: '#8fbcbb',
  callable: '#88c0d0',
  builtin: '#88c0d0',
  constant: '#b48ead',
  string: '#a3be8c',
  escape: '#ebcb8b',
  variable: '#d8dee9',
  tag: '#81a1c1',
  attribute: '#8fbcbb',
  inserted: '#a3be8c',
  deleted: '#bf616a',
});
