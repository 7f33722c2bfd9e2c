# frozen_string_literal: true

require 'json'

module Vermeil
  # The build joins these files into dist/asciidoctor.rb, so this is dist/.
  DIST = __dir__

  # What the build knows about the files of dist/. It writes that in the place of the braces.
  MANIFEST = JSON.parse <<~'JSON'
    {}
  JSON
end
