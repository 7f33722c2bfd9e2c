import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'Dracula, by Zeno Rocha',
  foreground: '#f8f8f2',
  background: '#282a36',
  marked: '#44475a',
  comment: '#6272a4',
  keyword: '#ff79c6',
  operator: '#ff79c6',
  type: '#8be9fd',
  callable: '#50fa7b',
  builtin: '#8be9fd',
  constant: '#bd93f9',
  string: '#f1fa8c',
  escape: '#ff79c6',
  variable: '#ffb86c',
  tag: '#ff79c6',
  attribute: '#50fa7b',
  inserted: '#50fa7b',
  deleted: '#ff5555',
});
