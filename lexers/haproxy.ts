import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { anyOf, declaredName, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'HAProxy',
  filenames: ['haproxy.cfg'],
};

const sections = anyOf(`backend cache crt-store defaults fcgi-app frontend global http-errors listen
  log-forward mailers peers program resolvers ring traces userlist`);

const parameters = `accept accept-proxy add-header add-acl agent-check allow alpn auth backup ca-file
  cache-store cache-use capture check check-ssl ciphers ciphersuites code connect connection content
  content-type cookie crt crt-list del-header deny deny_status disabled downinter enable expect expire
  expose-fd fall fastinter file format group hdr id indirect init-addr insert inspect-delay inter len
  level location maxconn maxqueue meth minconn mode nocache on-marked-down port prefix proto realm
  redirect refresh reject replace-header replace-path replace-uri replace-value resolvers return rise
  scheme send send-proxy send-proxy-v2 session set-header set-log-level set-method set-path set-query
  set-src set-status set-uri set-var silent-drop size slowstart sni ssl ssl-max-ver ssl-min-ver status
  store strict-sni string tarpit track track-sc0 track-sc1 track-sc2 transparent type uri use-service
  user v4v6 v6only verify verifyhost weight`;

const constants = `http tcp roundrobin static-rr leastconn first source random global none required
  optional on off FALSE HTTP HTTP_1.0 HTTP_1.1 HTTP_2.0 HTTP_CONTENT HTTP_URL_ABS HTTP_URL_SLASH
  HTTP_URL_STAR LOCALHOST METH_CONNECT METH_DELETE METH_GET METH_HEAD METH_OPTIONS METH_POST METH_PUT
  METH_TRACE RDP_COOKIE REQ_CONTENT TRUE WAIT_END`;

const fetches = `base be_conn dst dst_port fe_conn method nbsrv path path_beg path_dir path_dom path_end
  path_len path_reg path_sub query req.len req.ssl_hello_type req.ssl_sni req_ssl_hello_type
  req_ssl_sni src src_port ssl_c_used ssl_c_verify ssl_fc ssl_fc_sni url url_beg url_dir url_end
  url_reg url_sub`;

const gap = rule(/[^\S\n]+/, Text);
const word = /[A-Za-z_][\w.-]*/;
const wordEnd = /(?![^\s,)#])/;
const substitution = rule(
  /\$\{[^{}\n]*\}|\$\w+|%(?:\{[-+\w,]*\})?(?:\[[^[\]\n]*\]|[A-Za-z]+)/,
  Variable,
);

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/\.[a-z]+\b/, Comment.Preproc, push('arguments')),
      rule(re`${sections}(?!\S)`, Keyword.Namespace, push('arguments', 'name')),
      rule(
        word,
        words(
          [
            [
              Keyword,
              'acl server server-template nameserver peer use_backend default_backend use-server',
              push('arguments', 'name'),
            ],
            [Keyword, 'option timeout stats hold compression', push('arguments', 'setting')],
            [Keyword, 'no', push()],
          ],
          Keyword,
        ),
        push('arguments'),
      ),
      rule(/\S/, Text, push('arguments')),
    ],
    name: declaredName(Name.Label, /[\w.:-]+/),
    setting: declaredName(Name.Attribute, word),
    arguments: [
      rule(/$/, Text, pop),
      gap,
      hashComment,
      substitution,
      rule(/"/, Str.Double, push('string')),
      rule(/'[^'\n]*'?/, Str.Single),
      rule(/\\./, Str.Escape),
      rule(
        re`(?:\d+(?:\.\d+){3}(?:/\d+)?|\*?(?=:)|\d+(?:us|ms|[smhdkg])?)(?::+\d+(?:-\d+)?)${wordEnd}`,
        Num,
      ),
      rule(re`\d+(?:\.\d+)*(?:/\d+|us|ms|[smhdkg])?${wordEnd}`, Num),
      rule(re`--?[a-z]*(?!\S)`, Name.Attribute),
      rule(re`${word}(?=\()`, Name.Function),
      rule(
        re`${word}${wordEnd}`,
        words(
          [
            [Keyword, 'if unless from'],
            [Operator.Word, 'or eq ge gt le lt'],
            [Name.Attribute, parameters],
            [Name.Constant, constants],
            [Name.Builtin, fetches],
          ],
          Name,
        ),
      ),
      rule(/!|\|\|/, Operator),
      rule(/[{}(),]/, Punctuation),
      rule(/[^\s#"'\\%$(),]+|./, Str),
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      substitution,
      rule(/\\./, Str.Escape),
      rule(/[^"\\$%\n]+|./, Str.Double),
    ],
  },
});
