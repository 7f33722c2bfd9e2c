export const USAGE = `Usage: vermeil [highlight] [FILE...] [options]   Colour files, or standard input
       vermeil guess [FILE...] [options]         Print the language of each
       vermeil style [THEME] [options]           Print a theme as CSS or TeX
       vermeil list [themes]                     List the languages, or the themes

Options of highlight (guess takes -i, -m and -e, and list takes -r):
  -i, --input-file FILE        A file to read; - is standard input
  -l, --lexer LANGUAGE         By default it is guessed, or else plain text
  -r, --require FILE           A module with a lexer of your own; may be repeated
  -m, --mimetype TYPE          A hint for the guess
  -e, --encoding NAME          For input that is not Unicode: windows-1252, shift_jis
  -t, --theme THEME            For the terminal and html-inline formatters
  -f, --formatter-preset NAME  terminal256 (the default), terminal-truecolor, plain,
                               html, html-inline, html-linewise, html-line-highlighter,
                               html-line-table, html-table, html-pygments, html-legacy,
                               tex, raw (or tokens, or null)
  -L, --lexer-opts QUERY       Such as 'start_inline=0'
  -F, --formatter-opts QUERY   Such as 'start_line=10&table_class=code'

Options of style (THEME may be a pair: github.light,github.dark):
      --scope SELECTOR         By default, .highlight
      --dark-when WHEN         What makes a pair dark: page, system or a selector
      --tex                    Print TeX definitions
      --tex-prefix NAME        By default, RG; implies --tex

  -h, --help                   Print this help
  -v, --version                Print the version

With NO_COLOR set, the default formatter is plain.
`;
