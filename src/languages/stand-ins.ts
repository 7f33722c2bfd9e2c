// Labels that are no name of a language but stand for one: what a block is for, a tool, a file.
// Every page downloads this list, so it holds only what documentation often has. An extension that
// is an alias needs no place here, unless the alias is another language's: then it has its dot.

const LABELS: Record<string, string> = {
  plaintext: `output result results error errors syntax pseudo pseudocode stdout stderr out none
    nohighlight raw ascii example usage`,
  apache: 'httpd.conf',
  armasm: '.s',
  c: 'c89 c99 c11 clike',
  cmake: 'cmakelists.txt',
  common_lisp: 'el',
  elixir: '.ex',
  erlang: 'hrl rebar.config',
  'go-html-template': 'gohtml',
  'go-template': 'tmpl',
  ini: 'cnf gitmodules',
  javascript: 'es6 mongodb mongosh',
  json: 'avro avsc ipynb babelrc eslintrc prettierrc',
  'json-doc': 'tsconfig.json',
  markdown: 'mdc rmd qmd',
  nginx: 'nginx.conf',
  ocaml: '.ml',
  powershell: 'psd1',
  python: 'pyspark',
  requirements: 'requirements.txt',
  ruby: 'gemfile rakefile podfile vagrantfile brewfile fastfile',
  shell: 'curl cli bashrc zshrc bash_profile envrc npm yarn pnpm',
  sql: 'ddl dml mssql',
  systemd: 'service',
  tex: 'sty',
  toml: 'pipfile cargo.lock',
  typescript: 'flow',
  xml: 'maven pom csproj nuspec web.config',
  yaml: 'docker-compose k8s kubernetes openapi ansible',
};

/** Each such label, and its language's name. */
export const standIns = new Map(
  Object.entries(LABELS).flatMap(([name, labels]) =>
    labels.split(/\s+/).map((label) => [label, name]),
  ),
);
