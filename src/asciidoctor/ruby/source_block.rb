# frozen_string_literal: true

require_relative 'highlight_ranges'
require_relative 'label'
require_relative 'tags'

module Vermeil
  # What a source block's attributes ask for, and the markup that tells the script.
  class SourceBlock
    def initialize node, lang, numbered
      @node = node
      @numbered = numbered
      name, _, options = lang.to_s.partition '?'
      @name = name unless name.empty?
      options = with_mixed options
      @options = options unless options.empty?
      @steps = HighlightRanges.steps node.attr 'highlight'
    end

    # The language with its options, as a lexer is asked for.
    def request
      return 'plaintext' if !@name || (@name.casecmp? 'none')
      [@name, @options].compact.join '?'
    end

    def source
      @node.source
    end

    def features
      { 'lines' => lines?, 'copy' => copy?, 'steps' => steps? }.select { |_, used| used }.keys
    end

    def pre_attributes nowrap
      {
        'class' => %(highlight vermeil#{' nowrap' if nowrap}),
        'data-lang' => @name,
        'data-id' => (@node.attr 'data-id'),
        'data-lang-options' => @options,
        'data-line-numbers' => ('' if @numbered),
        'data-start' => (start if lines? && start != 1),
        'data-line' => marked,
        'data-line-comment' => (@node.attr 'line-comment'),
        'data-copy' => ('' if copy?),
        'data-step' => (@steps.first if steps?),
      }.compact
    end

    def code_attributes
      { 'class' => @name && %(language-#{@name.gsub(/\s/, '-')}), 'data-lang' => @name }.compact
    end

    # Without icons, the converter for reveal.js gives a callout no class, so it would pass for code.
    def content
      return @node.content unless on_slide?
      @node.content.gsub %r{(?<!</i>)<b>(?=\(\d+\)</b>)}, '<b class="conum">'
    end

    # A fragment of reveal.js for each step after the first.
    def fragments
      return '' unless steps?
      (@steps.drop 1).map { |lines| %(<span#{Tags.attributes 'class' => 'fragment vermeil-step', 'data-step' => lines}></span>) }.join
    end

    private

    def with_mixed options
      return options unless (@node.option? 'mixed') && (Label.language_of @name) == 'php' && !(options.include? 'start_inline')
      options.empty? ? 'start_inline=0' : %(#{options}&start_inline=0)
    end

    # Asciidoctor counts leading blank lines, then drops them.
    def start
      (@numbered ? [(@node.attr 'start').to_i, 1].max : 1) + @node.lines.take_while { |line| line.strip.empty? }.size
    end

    def marked
      return @steps.first if steps?
      ranges = @steps.reject(&:empty?)
      ranges.join ',' unless ranges.empty?
    end

    def lines?
      @numbered || @steps.any?
    end

    def copy?
      (@node.option? 'copy') || ((@node.document.attr? 'vermeil-copy') && !(@node.option? 'nocopy'))
    end

    # Only slides can go from one step to the next.
    def steps?
      @steps.size > 1 && on_slide?
    end

    def on_slide?
      %w(revealjs reveal.js).include? @node.document.backend
    end
  end
end
