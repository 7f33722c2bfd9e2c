import { withTerminalHues } from './palettes/roles.ts';

export default withTerminalHues({
  foreground: '#e4e2e6',
  background: '#1b1b21',
  marked: '#37332b',
  gutter: '#9e9eab',
  comment: '#9e9eab',
  keyword: '#ff8a75',
  operator: '#bdb8ca',
  type: '#f0c069',
  callable: '#c9abff',
  builtin: '#66d0dc',
  constant: '#88bcff',
  string: '#96d58f',
  escape: '#f59ad0',
  variable: '#f0c069',
  tag: '#ff8a75',
  attribute: '#88bcff',
  inserted: '#96d58f',
  deleted: '#ff8a75',
});
