# frozen_string_literal: true

require_relative "helper"
require "rbs"

# The signatures and the code have the same public API, and that reaches all of repack.h.
class SignaturesTest < RepackTest
  BINDING = Pathname(ROOT) / "bindings/ruby"
  BUILT = Pathname($LOADED_FEATURES.grep(%r{/repack/generated\.rb\z}).first) / "../../.."
  CLASSES = Repack.constants.map { |name| Repack.const_get(name) }.grep(Class)

  # What Ruby does in its own way: it omits a keyword, polls for progress, has Symbols, reads ids in bulk,
  # applies a choice setting by setting, and gives an order part by part without reading it back. Its options
  # are keywords, which the caller can read and copy as any Hash.
  NOT_NEEDED = /_free$|^error_|_name$|^(instance|result)_disk_id$|^options_clear_|_progress_callback$|_apply_choice$|
                ^options_(add_order|part_count|parts)$|options_(get_|clone$|setting$)/x

  def definitions
    loader = RBS::EnvironmentLoader.new
    [BINDING, BUILT].each { |folder| loader.add(path: folder / "sig") }
    RBS::DefinitionBuilder.new(env: RBS::Environment.from_loader(loader).resolve_type_names)
  end

  def test_signatures_list_the_public_methods
    builder = definitions
    CLASSES.each do |type|
      methods = builder.build_instance(TypeName("::#{type}")).methods
      signed = methods.select { |_, method| method.defined_in.to_s.start_with?("::Repack") }.keys - [:initialize]
      real = type.public_instance_methods.select { |name| type.instance_method(name).owner.name&.start_with?("Repack") }
      real -= [:inspect]
      real = real.grep_v(/\w=$/) if type < Struct
      assert_equal real.sort, signed.sort, type
    end
  end

  def test_every_c_function_is_used
    paths = [BINDING, BUILT].flat_map { |folder| folder.glob("lib/**/*.rb") }
    code = paths.map { |path| path.read(encoding: "UTF-8") }.join
    functions = File.read(File.join(ROOT, "include_c/repack.h")).scan(/^REPACK_API .*? repack_(\w+)\(/).flatten
    assert_includes functions, "solve"
    assert_empty(functions.grep_v(NOT_NEEDED).reject { |name| code.match?(/Native\.#{name}\b/) })
  end
end
