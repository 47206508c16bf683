// Repack::Native::Handle, the Ruby object that owns one C handle. All of it runs under the GVL.
#pragma once

#include <ruby.h>

#include "repack.h"

namespace repack_ruby {

/// What differs between the C handles. There is one for each type, so its address tells types apart.
struct HandleType {
  const char* name;
  void (*release)(void*);
};

struct Handle {
  const HandleType* type;
  void* pointer;
  ssize_t bytes;  ///< What the collector has been told that `pointer` holds.
  int users;      ///< Calls that use `pointer` without the GVL. It outlives them, even if closed.
  bool closed;
};

[[noreturn]] inline void raise_error(const char* code, VALUE message) {
  const VALUE arguments[] = {message, ID2SYM(rb_intern(code))};
  rb_exc_raise(rb_class_new_instance(2, arguments, rb_path2class("Repack::Error")));
}

inline void set_bytes(Handle& handle, ssize_t bytes) {
  rb_gc_adjust_memory_usage(bytes - handle.bytes);
  handle.bytes = bytes;
}

inline void release_if_done(Handle& handle) {
  if (!handle.closed || handle.users > 0 || handle.pointer == nullptr) return;
  handle.type->release(handle.pointer);
  handle.pointer = nullptr;
  set_bytes(handle, 0);
}

inline void close_handle(Handle& handle) {
  handle.closed = true;
  release_if_done(handle);
}

inline void collect_handle(void* data) {
  Handle& handle = *static_cast<Handle*>(data);
  close_handle(handle);
  // Only a forced exit or a fork collects a handle in use. A leak is then the safe choice.
  if (handle.users == 0) ruby_xfree(data);
}

inline size_t measure_handle(const void* data) {
  return sizeof(Handle) + static_cast<size_t>(static_cast<const Handle*>(data)->bytes);
}

inline const rb_data_type_t kHandleData = {"Repack::Native::Handle",
                                           {nullptr, collect_handle, measure_handle, nullptr, {}},
                                           nullptr,
                                           nullptr,
                                           RUBY_TYPED_FREE_IMMEDIATELY | RUBY_TYPED_WB_PROTECTED};

inline VALUE handle_class = Qnil;

inline Handle& handle_of(VALUE object) {
  return *static_cast<Handle*>(rb_check_typeddata(object, &kHandleData));
}

/// An empty handle, for a C call to fill. The owner exists first, so that no exception can leak what it owns.
inline VALUE new_handle(const HandleType& type) {
  const VALUE object = rb_data_typed_object_zalloc(handle_class, sizeof(Handle), &kHandleData);
  handle_of(object).type = &type;
  return object;
}

inline VALUE handle_close(VALUE self) {
  close_handle(handle_of(self));
  return Qnil;
}

inline VALUE handle_is_closed(VALUE self) { return handle_of(self).closed ? Qtrue : Qfalse; }

inline VALUE handle_set_bytes(VALUE self, VALUE bytes) {
  const ssize_t size = NUM2SSIZET(bytes);
  if (!handle_of(self).closed) set_bytes(handle_of(self), size);
  return bytes;
}

inline void define_handle_class(VALUE native) {
  rb_gc_register_address(&handle_class);
  handle_class = rb_define_class_under(native, "Handle", rb_cObject);
  // With no allocator there is no dup, clone or Marshal, so no pointer ever has two owners.
  rb_undef_alloc_func(handle_class);
  rb_define_method(handle_class, "close", handle_close, 0);
  rb_define_method(handle_class, "closed?", handle_is_closed, 0);
  rb_define_method(handle_class, "bytes=", handle_set_bytes, 1);
}

}  // namespace repack_ruby
