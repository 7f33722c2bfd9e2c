# frozen_string_literal: true

require 'asciidoctor'

module Vermeil
  # Where a converted page is written.
  class OutputFolder
    include Asciidoctor::SafeMode

    def initialize doc
      @doc = doc
      # What Asciidoctor resolves a relative output path against. It is the safe mode's jail too.
      @working = File.expand_path doc.options[:base_dir] || '.'
    end

    # Nil if the page goes to no file, its folder is in doubt, or the safe mode forbids writing.
    def path
      reported || requested if @doc.safe < SECURE
    end

    private

    # The attribute outdir, unless it may be the document's own invention.
    def reported
      return unless (folder = @doc.attr 'outdir') && (file = @doc.attr 'outfile')
      # A converter that writes many files passes its attributes to a new document for each.
      return folder if @doc.attribute_locked? 'outdir'
      return unless @doc.safe < SERVER && @doc.options[:to_dir] && (File.dirname file) == folder
      folder if @doc.safe < SAFE || folder == (@doc.attr 'docdir') || (in_jail? folder)
    end

    # The option to_dir was resolved against the current folder, even where the output was not.
    def requested
      return unless (folder = @doc.options[:to_dir])
      return folder if @working == Dir.pwd
      readings = [folder, (File.expand_path route(Dir.pwd, folder), @working)]
      possible = readings.select { |reading| (in_jail? reading) && (File.directory? reading) }
      possible.first if possible.size == 1
    end

    def in_jail? folder
      @doc.path_resolver.descends_from? (File.expand_path folder), @working
    end

    def route from, to
      @doc.path_resolver.relative_path (File.expand_path to), from
    end
  end
end
