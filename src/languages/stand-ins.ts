// Labels that are no name of a language but stand for one: what a block is for, a tool, a file.
// Every page downloads this list, so it holds only what documentation often has. An extension that
// is an alias needs no place here, unless the alias is another language's: then it has its dot.

const LABELS: Record<string, string> = {
  plaintext: `output result results error errors syntax pseudo pseudocode stdout stderr out none
    nohighlight raw ascii example usage`,
  apache: 'httpd.conf',
  c: 'c89 c99 c11',
  cmake: 'cmakelists.txt',
  common_lisp: 'el',
  elixir: '.ex',
  json: 'avro avsc ipynb babelrc eslintrc prettierrc',
  nginx: 'nginx.conf',
  ocaml: '.ml',
  powershell: 'psd1',
  requirements: 'requirements.txt',
  ruby: 'gemfile rakefile podfile vagrantfile',
  shell: 'curl cli bashrc zshrc',
  sql: 'ddl dml',
  systemd: 'service',
  toml: 'pipfile cargo.lock',
  xml: 'maven pom csproj',
  yaml: 'docker-compose',
};

/** Each such label, and its language's name. */
export const standIns = new Map(
  Object.entries(LABELS).flatMap(([name, labels]) =>
    labels.split(/\s+/).map((label) => [label, name]),
  ),
);
