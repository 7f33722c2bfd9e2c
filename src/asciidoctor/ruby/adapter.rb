# frozen_string_literal: true

require 'asciidoctor'
require_relative 'head'
require_relative 'manifest'
require_relative 'source_block'

module Vermeil
  # Subclass it and call register_for to change what it does.
  class Adapter < Asciidoctor::SyntaxHighlighter::Base
    include Asciidoctor::Logging

    register_for 'vermeil'

    FOLDER = Head::FOLDER

    def initialize name, backend = 'html5', opts = {}
      super
      filetype = opts[:document]&.attr 'filetype'
      @scriptless_backend = backend if filetype && filetype != 'html'
    end

    def line_numbers? node
      (node.attr? 'linenums') || (node.option? 'linenums')
    end

    # A theme's name, a light and a dark one with a comma between, or 'none'.
    def theme doc
      style = (doc.attr 'vermeil-style').to_s.delete ' '
      return 'default' if style.empty?
      return style if style == 'none' || (style.split(',') - MANIFEST['themes']).empty?
      logger.warn %(unknown vermeil-style "#{style}"; using the default)
      'default'
    end

    # The one call that every backend makes for a source block, so the place to warn from.
    def highlight?
      if @scriptless_backend
        logger.warn %(the #{@scriptless_backend} backend cannot run Vermeil's script, so code stays plain; use source-highlighter=rouge for it)
        @scriptless_backend = nil
      end
      false
    end

    # opts[:transform] may change the attributes of the two elements. They are escaped afterwards.
    def format node, lang, opts
      block = SourceBlock.new node, lang, (line_numbers? node)
      pre, code = (block.pre_attributes opts[:nowrap]), block.code_attributes
      opts[:transform]&.call pre, code
      %(<pre#{Tags.attributes pre}><code#{Tags.attributes code}>#{block.content}</code></pre>#{block.fragments})
    end

    def docinfo? location
      location == :head
    end

    def docinfo _location, doc, _opts
      nodes = doc.find_by context: :listing, style: 'source', traverse_documents: true
      return '' if nodes.empty? || !(doc.attr? 'filetype', 'html')
      logger.warn 'vermeil-mode=build needs Asciidoctor.js; highlighting in the browser' if doc.attr? 'vermeil-mode', 'build'
      blocks = nodes.map { |node| SourceBlock.new node, (node.attr 'language'), (line_numbers? node) }
      (Head.new doc, blocks, (theme doc)).tags.join "\n"
    end
  end
end
