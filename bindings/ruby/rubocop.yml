AllCops:
  TargetRubyVersion: 3.1
  NewCops: enable
  SuggestExtensions: false

Style/StringLiterals:
  EnforcedStyle: double_quotes

Naming/MethodParameterName:
  AllowedNames: [x, y, id]

# Keywords name themselves, so a long list of them is no burden on the caller.
Metrics/ParameterLists:
  CountKeywordArgs: false

Metrics/MethodLength:
  Max: 15

# A class of tests is a list.
Metrics/ClassLength:
  Exclude: ["**/*_test.rb"]

# It counts each assertion and each attribute read as a branch.
Metrics/AbcSize:
  Max: 30

# The gem is pushed to no server by this project.
Gemspec/RequireMFA:
  Enabled: false

# The version is that of the Ruby that compiled the extension.
Gemspec/RequiredRubyVersion:
  Enabled: false
Gemspec/RubyVersionGlobalsUsage:
  Enabled: false
