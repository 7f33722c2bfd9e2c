# frozen_string_literal: true

# `npm run gem` builds this in a folder to which it has added dist/ and the version.
Gem::Specification.new do |spec|
  spec.name = 'asciidoctor-vermeil'
  spec.version = File.read File.join __dir__, 'VERSION'
  spec.summary = 'The Vermeil syntax highlighter for Asciidoctor'
  spec.description = 'Colours source blocks in the browser, with callouts, line numbers and marked lines. It needs no Node.js.'
  spec.authors = ['The Vermeil contributors']
  spec.license = 'MIT'
  spec.required_ruby_version = '>= 2.5'
  spec.files = (Dir.glob '**/*', base: __dir__).select { |path| File.file? File.join __dir__, path }
  spec.bindir = 'exe'
  spec.executables = ['asciidoctor-vermeil']
  spec.add_runtime_dependency 'asciidoctor', '~> 2.0'
end
