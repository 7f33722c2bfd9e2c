# frozen_string_literal: true

# Vermeil for Asciidoctor 2.0:
#
#   asciidoctor -r ./dist/asciidoctor.rb -a source-highlighter=vermeil doc.adoc

require 'asciidoctor'
require 'cgi/escape'
require 'fileutils'
require 'json'

module Vermeil
  # The files of dist/ that a document needs.
  module Assets
    DIST = __dir__
    MANIFEST = JSON.parse File.read File.join(DIST, 'modules/manifest.json'), encoding: 'utf-8'

    module_function

    def language_of request
      name = request.to_s.split('?').first.to_s.strip.downcase
      MANIFEST['names'][name.start_with?('diff-') ? 'diff' : name]
    end

    # A language that embeds others may name any of them in its options or its text.
    def chunks_for request, source
      return [] unless (name = language_of request)
      needed = MANIFEST['needs'][name]
      return needed if (needed & MANIFEST['embedding']).empty?
      text = %(#{request} #{source}).downcase
      words = (text.scan(/[\w+#-]+/) + text.scan(/\w+/)).uniq
      needed + words.map { |word| MANIFEST['needs'][MANIFEST['names'][word]] }.compact.flatten
    end

    def copy files, to_dir
      files.uniq.each do |file|
        from, to = File.join(DIST, file), File.join(to_dir, file)
        next if File.identical? from, to
        FileUtils.mkdir_p File.dirname to
        File.binwrite to, File.binread(from)
      end
    end
  end

  # Subclass it and call register_for to change what it does.
  class Adapter < Asciidoctor::SyntaxHighlighter::Base
    include Asciidoctor::Logging

    register_for 'vermeil'

    FOLDER = 'vermeil'

    def line_numbers? node
      (node.attr? 'linenums') || (node.option? 'linenums')
    end

    # A theme's name, a light and a dark one with a comma between, or 'none'.
    def theme doc
      style = (doc.attr 'vermeil-style').to_s.delete ' '
      return 'default' if style.empty?
      return style if style == 'none' || (style.split(',') - Assets::MANIFEST['themes']).empty?
      logger.warn %(unknown vermeil-style "#{style}"; using the default)
      'default'
    end

    def format node, lang, opts
      request = request_for node, lang
      name = lang && lang.split('?').first
      numbered = line_numbers? node
      # Asciidoctor counts leading blank lines, then drops them.
      start = (numbered ? [(node.attr 'start').to_i, 1].max : 1) + node.lines.take_while { |line| line.strip.empty? }.size
      marked = (node.attr 'highlight')&.tr(';', ',')&.gsub('..', '-')
      pre = {
        'class' => %(highlight vermeil#{' nowrap' if opts[:nowrap]}),
        'data-lang' => name,
        'data-line-numbers' => (numbered ? '' : nil),
        'data-start' => (start != 1 && (numbered || marked) ? start : nil),
        'data-line' => marked,
        'data-line-comment' => (node.attr 'line-comment'),
        'data-copy' => (copy?(node) ? '' : nil),
      }
      code = { 'class' => name && %(language-#{name.gsub(/\s/, '-')}), 'data-lang' => request }
      %(<pre#{attributes pre}><code#{attributes code}>#{node.content}</code></pre>)
    end

    def docinfo? location
      location == :head
    end

    def docinfo _location, doc, _opts
      blocks = doc.find_by context: :listing, style: 'source', traverse_documents: true
      return '' if blocks.empty?
      logger.warn 'vermeil-mode=build needs Asciidoctor.js; highlighting in the browser' if doc.attr? 'vermeil-mode', 'build'
      style = theme doc
      write_assets doc, blocks, style unless doc.attr? 'vermeildir'
      script = {
        'src' => %(#{(doc.attr 'vermeildir', FOLDER).sub %r{([^/])\z}, '\1/'}vermeil.js),
        'data-theme' => style,
        'data-preload' => blocks.map { |block| Assets.language_of block.attr 'language' }.compact.uniq.join(' '),
      }
      %(<script#{attributes script}></script>)
    end

    private

    def copy? node
      (node.option? 'copy') || ((node.document.attr? 'vermeil-copy') && !(node.option? 'nocopy'))
    end

    def request_for node, lang
      return lang unless (node.option? 'mixed') && Assets.language_of(lang) == 'php' && !(lang.include? 'start_inline')
      %(#{lang}#{(lang.include? '?') ? '&' : '?'}start_inline=0)
    end

    def attributes pairs
      pairs.compact.map { |key, value| %( #{key}="#{CGI.escapeHTML value.to_s}") }.join
    end

    def write_assets doc, blocks, style
      unless doc.safe < Asciidoctor::SafeMode::SECURE && (to_dir = doc.options[:to_dir])
        return logger.info %(Vermeil's files were not copied; put a copy of dist/ at "#{FOLDER}" or set vermeildir)
      end
      chunks = blocks.flat_map { |block| Assets.chunks_for block.attr('language'), block.source }
      chunks << 'plaintext' if blocks.any? { |block| !(block.attr? 'language') }
      themes = (style.split(',') & Assets::MANIFEST['themes']).map { |name| %(themes/#{name}.css) }
      files = Assets::MANIFEST['runtime'] + themes + chunks.map { |name| %(lexers/#{name}.js) }
      Assets.copy files, File.join(to_dir, FOLDER)
    end
  end
end
