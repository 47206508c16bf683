# frozen_string_literal: true

require_relative "arguments"
require_relative "enum"
require_relative "resource"

module Repack
  # Turns keyword arguments into the C API's read options. A keyword that is nil keeps its default.
  module ReadOptions
    extend Arguments

    class << self
      def with(width: nil, height: nil, round_sheet: nil, origin: nil, units: nil,
               diameter: nil, gap: nil, margin: nil, tolerance: nil, empty_sheet: nil, plan_sheet: nil,
               layers: nil, sheet_at: nil, join: nil, arc_error: nil, encoding: nil, decimal_mark: nil)
        Resource.closing(Native.read_options_new) do |options|
          set_size(options, width, height, round_sheet) unless [width, height, round_sheet].all?(nil)
          set_coordinates(options, origin, units)
          set_lengths(options, diameter, gap, margin, tolerance)
          set_choice(options, empty_sheet, plan_sheet)
          set_drawing(options, layers, sheet_at, join, arc_error)
          set_text(options, encoding, decimal_mark)
          yield options
        end
      end

      private

      def set_size(options, width, height, round_sheet)
        if round_sheet.nil?
          refuse("width and height must be given together") if width.nil? || height.nil?
          Native.read_options_set_size(options, real(width, "width"), real(height, "height"))
        else
          refuse("round_sheet cannot be given with width or height") unless width.nil? && height.nil?
          Native.read_options_set_round_sheet(options, real(round_sheet, "round_sheet"))
        end
      end

      def set_coordinates(options, origin, units)
        Native.read_options_set_origin(options, *point(origin, "origin")) unless origin.nil?
        Native.read_options_set_units(options, text(units, "units")) unless units.nil?
      end

      def set_lengths(options, diameter, gap, margin, tolerance)
        Native.read_options_set_diameter(options, real(diameter, "diameter")) unless diameter.nil?
        Native.read_options_set_gap(options, real(gap, "gap")) unless gap.nil?
        Native.read_options_set_margin(options, real(margin, "margin")) unless margin.nil?
        Native.read_options_set_tolerance(options, real(tolerance, "tolerance")) unless tolerance.nil?
      end

      def set_choice(options, empty_sheet, plan_sheet)
        Native.read_options_set_empty_sheet(options, flag(empty_sheet, "empty_sheet"))
        Native.read_options_set_plan_sheet(options, integer(plan_sheet, "plan_sheet")) unless plan_sheet.nil?
      end

      def set_drawing(options, layers, sheet_at, join, arc_error)
        add_layers(options, layers) unless layers.nil?
        Native.read_options_set_sheet_at(options, *point(sheet_at, "sheet_at")) unless sheet_at.nil?
        Native.read_options_set_join(options, real(join, "join")) unless join.nil?
        Native.read_options_set_arc_error(options, real(arc_error, "arc_error")) unless arc_error.nil?
      end

      # A name may be a Symbol, which is what <tt>{ "Clamps": :keep_out }</tt> makes of it.
      def add_layers(options, layers)
        (Hash.try_convert(layers) || wrong_type(layers, "layers", "a Hash")).each do |key, role|
          name = text(key.is_a?(Symbol) ? key.name : key, "a layer's name")
          Native.read_options_add_layer(options, name, Enum::LAYER_ROLE.value(role))
        end
      end

      def set_text(options, encoding, decimal_mark)
        encoding = encoding.name if encoding.is_a?(Encoding)
        Native.read_options_set_encoding(options, text(encoding, "encoding")) unless encoding.nil?
        Native.read_options_set_decimal_mark(options, Enum::DECIMAL_MARK.value(decimal_mark)) unless decimal_mark.nil?
      end
    end
  end
  private_constant :ReadOptions
end
