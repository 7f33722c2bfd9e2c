# frozen_string_literal: true

module Vermeil
  # From the highlight attribute to the ranges of data-line.
  module HighlightRanges
    RANGE = /\A(?<not>!?)(?<from>\d*)(?:\.\.|-)(?<to>-?\d*)\z/

    module_function

    # The ranges of each step. Steps have | between them, and most blocks have one.
    def steps highlight
      (highlight.to_s.delete(' ').split '|', -1).map do |step|
        (step.split(/[,;]/, -1).map { |entry| range entry }).join ','
      end
    end

    # Asciidoctor reads a missing start as the first line, and a missing or negative end as the last.
    def range entry
      return entry unless (match = RANGE.match entry)
      %(#{match[:not]}#{match[:from].empty? ? 1 : match[:from]}-#{match[:to] unless match[:to].start_with? '-'})
    end
  end
end
