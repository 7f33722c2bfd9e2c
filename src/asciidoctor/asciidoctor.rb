# frozen_string_literal: true

# Vermeil for Asciidoctor 2.0:
#
#   asciidoctor -r ./dist/asciidoctor.rb -a source-highlighter=vermeil doc.adoc

require_relative 'ruby/adapter'
