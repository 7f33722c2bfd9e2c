# frozen_string_literal: true

require_relative 'manifest'

module Vermeil
  # Finds the language that a label asks for, by the steps of src/languages/label.ts.
  module Label
    MARKED_LINES = /\{ *\d[\d ,-]*\}/.freeze
    FIRST_WORD = /(?:lang(?:uage)?-)?([^[:space:],:;=|"'()\[\]{}]{1,255})/.freeze
    VARIANT = /(?<=\D\D)\d[\d.]*\z|[-_+.](?!\d)[^-_+.]*\z/.freeze

    module_function

    def language_of label
      word = label.to_s.split('?').first.to_s.downcase.sub(MARKED_LINES, ' ')[FIRST_WORD, 1].to_s
      word = 'diff' if word.match?(/\Adiff-./)
      readings_of(word).map { |name| MANIFEST['names'][name] || MANIFEST['standIns'][name] }.compact.first
    end

    # The names that a word may stand for, the likeliest first.
    def readings_of word
      file = word.sub %r{.*[/\\]}, ''
      extension = file.sub(/.*\./, '')
      readings = [word, file, (file.gsub(/(?<=[a-z])[-_.]/, ''))]
      readings.push ".#{extension}", extension unless extension == file
      stem = file.delete_prefix '.'
      while stem.match? VARIANT
        stem = stem.sub VARIANT, ''
        readings << stem
      end
      readings
    end
  end
end
