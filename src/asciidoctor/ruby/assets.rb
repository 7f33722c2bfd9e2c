# frozen_string_literal: true

require 'fileutils'
require_relative 'label'
require_relative 'manifest'

module Vermeil
  # The files of dist/ that a page needs.
  module Assets
    # A word with others on both sides, as in "to make the", names no language.
    IN_PROSE = /(?<=[a-z] )[a-z]+(?= [a-z])/

    module_function

    # All that the script will ask for to show these blocks, in a fixed order.
    def scripts_for blocks
      files = blocks.flat_map do |block|
        features = block.features + (large?(block.source) ? ['large'] : [])
        (lexer_files block) + features.flat_map { |feature| MANIFEST['features'][feature] }
      end
      (MANIFEST['core'] | files).sort
    end

    # The script counts a text's length in UTF-16.
    def large? source
      source.bytesize > MANIFEST['largeLength'] && (source.encode 'utf-16le').bytesize / 2 > MANIFEST['largeLength']
    end

    def lexer_files block
      return [] unless (language = Label.language_of block.request)
      languages = [language] + (languages_named_in block.request)
      languages += languages_named_in block.source unless (languages & MANIFEST['embedding']).empty?
      languages.flat_map { |name| MANIFEST['needs'][name] }
    end

    def languages_named_in text
      code = text.gsub IN_PROSE, ''
      (code.scan(/[\w+#.-]+/) | code.scan(/\w+/)).map { |word| Label.language_of word }.compact
    end

    # Source maps are not copied, and one map could not serve several files.
    def read file
      (File.read File.join(DIST, file), mode: 'rb:utf-8').sub %r{^//# sourceMappingURL=.*\n?}, ''
    end

    # Each of these files only registers itself, so they can be one.
    def join files
      files.map { |file| read file }.join ";\n"
    end

    def copy files, folder
      return if File.identical? DIST, folder
      files.uniq.each { |file| write folder, file, (read file) }
    end

    def write folder, file, contents
      target = File.join folder, file
      return if (File.file? target) && (File.binread target) == contents.b
      FileUtils.mkdir_p File.dirname target
      File.binwrite target, contents
    end
  end
end
