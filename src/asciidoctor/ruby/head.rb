# frozen_string_literal: true

require 'asciidoctor'
require 'digest'
require_relative 'assets'
require_relative 'label'
require_relative 'output_folder'
require_relative 'tags'

module Vermeil
  # The tags that load Vermeil: from a hosted copy, from files beside the page, or from the page itself.
  class Head
    include Asciidoctor::Logging

    # The folder, beside the output, that gets the files when vermeildir is not set.
    FOLDER = 'vermeil'

    def initialize doc, blocks, theme
      @doc = doc
      @blocks = blocks
      @theme = theme
      @address = (doc.attr 'vermeildir', FOLDER).sub %r{([^/])\z}, '\1/'
    end

    def tags
      embed = @doc.attr? 'vermeil-embed'
      return hosted_tags if (@doc.attr? 'vermeildir') && !embed
      return tags_without_files unless File.file? File.join DIST, 'vermeil.js'
      return inline_tags if embed || (@doc.attr? 'data-uri')
      # Under a policy that forbids inline scripts, a hosted copy still works. Otherwise the first wins.
      try_writing || (inline_tags + hosted_tags)
    end

    private

    def hosted_tags
      steps = @blocks.any? { |block| block.features.include? 'steps' }
      [main_tag, (Tags.script 'src' => %(#{@address}slides.js) if steps)].compact
    end

    # The adapter was copied out of dist/ alone.
    def tags_without_files
      logger.warn %(Vermeil's files are not in #{DIST}; put a copy of dist/ at "#{@address}", or set vermeildir to where one is)
      hosted_tags
    end

    def try_writing
      output = (OutputFolder.new @doc).path
      written_tags File.join output, FOLDER if output
    rescue SystemCallError => e
      logger.warn %(Vermeil's files are embedded, as they cannot be written: #{e.message})
      nil
    end

    # One file has all that the script would fetch, so the colour comes in one round trip.
    def written_tags folder
      scripts = Assets.scripts_for @blocks
      joined = Assets.join scripts
      bundle = %(bundles/#{(Digest::SHA256.hexdigest joined)[0, 12]}.js)
      Assets.write folder, bundle, joined
      # The worker fetches single files where a page's policy forbids handing it their source.
      Assets.copy MANIFEST['runtime'] + scripts + theme_sheets.map(&:first), folder
      links = theme_sheets.map { |file, media| Tags.stylesheet 'href' => @address + file, 'media' => media }
      links + [(Tags.script 'src' => @address + bundle), main_tag]
    end

    def inline_tags
      inline = (@doc.attr? 'htmlsyntax', 'xml') ? XhtmlInliner : HtmlInliner
      settings = { 'data-theme' => 'none', 'data-preload' => preload, 'data-base-url' => @address }
      styles = theme_sheets.map { |file, media| inline.style (Assets.read file), 'media' => media }
      scripts = (Assets.scripts_for @blocks) | MANIFEST['fallback']
      styles + [(inline.script Assets.join scripts), (inline.script (Assets.read 'vermeil.js'), settings)]
    end

    def main_tag
      Tags.script 'src' => %(#{@address}vermeil.js), 'data-theme' => @theme, 'data-preload' => preload
    end

    def preload
      @blocks.map { |block| Label.language_of block.request }.compact.uniq.join ' '
    end

    # Each stylesheet's file, and for a pair its media query.
    def theme_sheets
      names = @theme == 'none' ? [] : (@theme.split ',')
      names.each_with_index.map do |name, index|
        [%(themes/#{name}.css), (%[(prefers-color-scheme:#{index == 0 ? 'light' : 'dark'})] if names.size > 1)]
      end
    end
  end
end
