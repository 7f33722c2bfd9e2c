# frozen_string_literal: true

module Vermeil
  # HTML tags, with their values escaped.
  module Tags
    ENTITIES = { '&' => '&amp;', '<' => '&lt;', '>' => '&gt;', '"' => '&quot;' }.freeze

    module_function

    def attributes pairs
      pairs.compact.map { |name, value| %( #{name}="#{value.to_s.gsub(/[&<>"]/, ENTITIES)}") }.join
    end

    def script pairs, source = ''
      %(<script#{attributes pairs}>#{source}</script>)
    end

    def stylesheet pairs
      %(<link rel="stylesheet"#{attributes pairs}/>)
    end
  end

  # Writes a file's contents into a page.
  module HtmlInliner
    module_function

    # A script ends at </script, unless <!-- and <script came before it. An escaped s hides both
    # tags, and means the same in a string, a pattern and a name.
    def script source, pairs = {}
      Tags.script pairs, source.gsub(%r{(</?)(s)(?=cript[\s/>])}i) { %(#{$1}\\u00#{$2.ord.to_s 16}) }
    end

    def style css, pairs
      %(<style#{Tags.attributes pairs}>\n#{css}</style>)
    end
  end

  # XHTML is parsed as XML or as HTML, depending on its file's name. No raw script suits both.
  module XhtmlInliner
    module_function

    def script source, pairs = {}
      Tags.script({ 'src' => (data_url 'text/javascript', source) }.merge(pairs))
    end

    def style css, pairs
      Tags.stylesheet({ 'href' => (data_url 'text/css', css) }.merge(pairs))
    end

    def data_url type, contents
      %(data:#{type};charset=utf-8;base64,#{[contents].pack 'm0'})
    end
  end
end
