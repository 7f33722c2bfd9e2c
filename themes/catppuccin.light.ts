import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'Catppuccin Latte, by the Catppuccin project',
  foreground: '#4c4f69',
  background: '#eff1f5',
  marked: '#dce0e8',
  comment: '#7c7f93',
  keyword: '#8839ef',
  operator: '#04a5e5',
  type: '#df8e1d',
  callable: '#1e66f5',
  builtin: '#d20f39',
  constant: '#fe640b',
  string: '#40a02b',
  escape: '#ea76cb',
  variable: '#e64553',
  tag: '#1e66f5',
  attribute: '#df8e1d',
  inserted: '#40a02b',
  deleted: '#d20f39',
});
