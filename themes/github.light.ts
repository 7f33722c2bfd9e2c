import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: "GitHub's Primer",
  foreground: '#24292f',
  background: '#f6f8fa',
  marked: '#fff8c5',
  comment: '#59636e',
  keyword: '#cf222e',
  operator: '#0550ae',
  type: '#953800',
  callable: '#8250df',
  builtin: '#953800',
  constant: '#0550ae',
  string: '#0a3069',
  escape: '#116329',
  variable: '#0550ae',
  tag: '#116329',
  attribute: '#0550ae',
  inserted: '#116329',
  deleted: '#82071e',
});
