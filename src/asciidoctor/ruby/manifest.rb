# frozen_string_literal: true

require 'json'

module Vermeil
  DIST = File.dirname __dir__

  # What the build knows about the files of dist/.
  MANIFEST = JSON.parse File.read File.join(DIST, 'modules/manifest.json'), encoding: 'utf-8'
end
