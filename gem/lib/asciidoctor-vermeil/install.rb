# frozen_string_literal: true

require_relative '../asciidoctor-vermeil'

module Vermeil
  # The gem's command: puts the files in place for a site generator, which asks an adapter for no tag.
  module Install
    USAGE = <<~TEXT
      Usage: asciidoctor-vermeil FOLDER

      Copies Vermeil's script, lexers and themes to FOLDER, and prints the tag that loads them.

        Hugo:    asciidoctor-vermeil static/vermeil
        Jekyll:  asciidoctor-vermeil assets/vermeil
    TEXT

    module_function

    # Returns the exit status.
    def run arguments
      return help if (arguments & %w(-h --help)).any?
      return complain USAGE unless arguments.size == 1 && !(arguments.first.start_with? '-')
      folder = arguments.first
      Assets.copy all_files, folder
      warn %(Copied Vermeil to #{folder}. Add this to the head of your layout, with the address that the folder has on your site:)
      puts Tags.script 'src' => %(/#{address_of folder}/vermeil.js)
      0
    rescue SystemCallError => e
      complain %(asciidoctor-vermeil: #{e.message})
    end

    def help
      puts USAGE
      0
    end

    def complain message
      warn message
      1
    end

    def all_files
      MANIFEST['runtime'] + MANIFEST['needs'].values.flatten + MANIFEST['themes'].map { |name| %(themes/#{name}.css) }
    end

    # Hugo serves static/ at the site's root, and Jekyll serves a folder by its path.
    def address_of folder
      path = File.expand_path folder
      inside = path.start_with? %(#{Dir.pwd}/)
      (inside ? (path.delete_prefix %(#{Dir.pwd}/)) : (File.basename path)).delete_prefix 'static/'
    end
  end
end
