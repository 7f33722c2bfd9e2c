# frozen_string_literal: true

require_relative 'manifest'

module Vermeil
  # Finds the language that a label asks for.
  module Label
    module_function

    def language_of label
      name = label.to_s.split('?').first.to_s.strip.downcase
      MANIFEST['names'][name.start_with?('diff-') ? 'diff' : name]
    end
  end
end
