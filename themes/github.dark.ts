import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: "GitHub's Primer",
  foreground: '#c9d1d9',
  background: '#161b22',
  marked: '#2f2a1e',
  comment: '#8b949e',
  keyword: '#ff7b72',
  operator: '#79c0ff',
  type: '#ffa657',
  callable: '#d2a8ff',
  builtin: '#ffa657',
  constant: '#79c0ff',
  string: '#a5d6ff',
  escape: '#7ee787',
  variable: '#79c0ff',
  tag: '#7ee787',
  attribute: '#79c0ff',
  inserted: '#7ee787',
  deleted: '#ffa198',
});
