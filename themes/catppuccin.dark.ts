import { fromRoles } from './palettes/roles.ts';

export default fromRoles({
  credit: 'Catppuccin Mocha, by the Catppuccin project',
  foreground: '#cdd6f4',
  background: '#1e1e2e',
  marked: '#2c2d3f',
  comment: '#9399b2',
  keyword: '#cba6f7',
  operator: '#89dceb',
  type: '#f9e2af',
  callable: '#89b4fa',
  builtin: '#f38ba8',
  constant: '#fab387',
  string: '#a6e3a1',
  escape: '#f5c2e7',
  variable: '#eba0ac',
  tag: '#89b4fa',
  attribute: '#f9e2af',
  inserted: '#a6e3a1',
  deleted: '#f38ba8',
});
