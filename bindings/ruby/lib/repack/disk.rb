# frozen_string_literal: true

module Repack
  # One disk, as a frozen value.
  #
  # [x, y] Its centre.
  # [id]   Its name, or nil.
  # [kind] +:kept+, +:locked+, +:moved+ or +:added+. An instance has only the first two.
  # [from] Its old centre as <tt>[x, y]</tt> if it moved, and else nil.
  Disk = Struct.new(:x, :y, :id, :kind, :from) do
    def initialize(x, y, id: nil, kind: :kept, from: nil)
      super(x, y, id, kind, from)
      freeze
    end

    def center = [x, y]
    def locked? = kind == :locked
    def moved? = kind == :moved
    def added? = kind == :added
  end
end
