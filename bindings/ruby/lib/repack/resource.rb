# frozen_string_literal: true

module Repack
  # What the objects that own native memory share. Closing is optional: the collector frees the rest.
  module Resource
    # Yields what can be closed, and closes it however the block ends.
    def self.closing(resource)
      yield resource
    ensure
      resource.close
    end

    # Frees the native memory, once no other thread is using it. Any later use raises Error; closing again does not.
    def close = @handle&.close

    def closed? = @handle.nil? || @handle.closed?

    def inspect = "#<#{self.class} #{closed? ? 'closed' : summary}>"

    private

    def handle = @handle || raise(Error.new("the #{self.class} is not initialized", :closed))

    # A copy would share the handle, and closing one would close the other.
    def initialize_copy(_original) = raise(TypeError, "a #{self.class} cannot be copied")
  end
  private_constant :Resource
end
