import { withTerminalHues } from './palettes/roles.ts';

// The background is Asciidoctor's, so its blocks do not flash when they are coloured.
export default withTerminalHues({
  foreground: '#24252b',
  background: '#f7f7f8',
  marked: '#fbeec2',
  gutter: '#666974',
  comment: '#62656f',
  keyword: '#b3261e',
  operator: '#55505f',
  type: '#8a4f00',
  callable: '#6537b8',
  builtin: '#00697a',
  constant: '#0a58b0',
  string: '#1a6b35',
  escape: '#9c2a78',
  variable: '#8a4f00',
  tag: '#b3261e',
  attribute: '#0a58b0',
  inserted: '#1a6b35',
  deleted: '#b3261e',
});
