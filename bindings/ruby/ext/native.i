/*
 * Repack::Native, the private raw layer: each function of repack.h, without its prefix.
 * Outputs are returned, failure raises Repack::Error, and arrays cross as packed Strings.
 *
 * The typemaps go by types and by the header's marks (see for_swig in generator/header.py), so a new C function
 * needs nothing here unless it brings a new type of handle, or takes long. No conversion runs Ruby code, so no
 * handle can close between its check and the call.
 */
%module "repack::native"

%{
#include "call.h"
#include "handle.h"
#include "repack.h"

using namespace repack_ruby;
%}

%init %{
define_handle_class(mNative);
%}

%include <stdint.i>

%rename("%(regex:/^(repack|REPACK)_(.*)/\\2/)s") "";
/* Handle and Call make these calls. */
%rename("$ignore", regextarget=1) "^repack_.*_free$";
%rename("$ignore", regextarget=1) "^repack_error_";
/* A Choice outlives its repack_error, and so is applied setting by setting. */
%ignore repack_read_options_apply_choice;
/* Ruby code never runs above the library's frames, where its jumps would skip destructors: see run.rb. */
%ignore repack_options_set_progress_callback;

/* ---- Failure. SWIG declares a _global_ local once in a wrapper, however many typemaps name it. */

%typemap(in, numinputs=0) repack_error* (Call _global_call) "$1 = _global_call.error();"
%typemap(out) repack_code "_global_call.finish($1);"

/* Outputs are gathered by Call, as the meaning of SWIG's %append_output depends on its version. */

/* ---- Handles */

%define %handle(name)
%{
static const HandleType name##_type = {#name, [](void* p) { repack_##name##_free(static_cast<repack_##name*>(p)); }};
%}
%typemap(in) repack_##name* (Call _global_call) {
  $1 = static_cast<$1_ltype>(_global_call.use($input, name##_type));
}
%typemap(in, numinputs=0) repack_##name** (Call _global_call, VALUE made) {
  made = _global_call.make(name##_type);
  $1 = reinterpret_cast<$1_ltype>(&handle_of(made).pointer);
}
%typemap(argout) repack_##name** { $result = _global_call.output(*$1 != nullptr ? made$argnum : Qnil); }
%enddef

%handle(instance)
%handle(options)
%handle(control)
%handle(result)
%handle(inventory)
%handle(plan)
%handle(report)
%handle(read_options)
%handle(layers)
%handle(order)
%handle(buffer)

/* ---- Numbers and text */

%define %output(type, to_ruby)
%typemap(in, numinputs=0) type* OUT ($*1_ltype value = 0) "$1 = &value;"
%typemap(argout) type* OUT { $result = _global_call.output(to_ruby(*$1)); }
%enddef

%output(double, DBL2NUM)
%output(int32_t, INT2NUM)
%output(int64_t, LL2NUM)
%output(uint64_t, ULL2NUM)
%output(const char*, rb_utf8_str_new_cstr)

%typemap(in) const char* (Call _global_call) "$1 = const_cast<char*>(_global_call.text($input));"
%typemap(freearg) const char* ""
%typemap(out) const char* "$result = rb_utf8_str_new_cstr($1);"

/* ---- Arrays and bytes going in */

%typemap(in) const SWIGTYPE* IN_ARRAY (Call _global_call) {
  $1 = static_cast<$1_ltype>(const_cast<void*>(_global_call.bytes($input)));
}

%typemap(in) (const char* IN_ARRAY, int64_t size) (Call _global_call) {
  Check_Type($input, T_STRING);
  $1 = static_cast<char*>(const_cast<void*>(_global_call.bytes($input)));
  $2 = RSTRING_LEN($input);
}
%typemap(freearg) (const char* IN_ARRAY, int64_t size) ""

/* ---- Arrays and bytes coming out. Ruby passes the capacity, and gets a String for each array. */

%typemap(in) int64_t CAPACITY (int64_t _global_capacity) "$1 = _global_capacity = NUM2LL($input);"

/* A check typemap runs after all arguments are converted, when the capacity is known. */
%define %output_array(width)
%typemap(in, numinputs=0) SWIGTYPE* OUT_ARRAY_##width (VALUE array) ""
%typemap(check) SWIGTYPE* OUT_ARRAY_##width {
  array$argnum = new_array(_global_capacity, width * sizeof(*$1));
  $1 = reinterpret_cast<$1_ltype>(RSTRING_PTR(array$argnum));
}
%typemap(argout) SWIGTYPE* OUT_ARRAY_##width { $result = _global_call.output(array$argnum); }
%enddef

%output_array(1)
%output_array(2)
%output_array(3)
%output_array(4)

%typemap(in, numinputs=0) (const char** OUT_BYTES, int64_t* OUT) (char* data = nullptr, int64_t size = 0) {
  $1 = &data;
  $2 = &size;
}
%typemap(argout) (const char** OUT_BYTES, int64_t* OUT) { $result = _global_call.output(rb_utf8_str_new(*$1, *$2)); }

/* ---- Calls that take long. They must not be given a handle that another thread may change. */

%define %without_gvl(function, control)
%exception function { _global_call.without_gvl(control, [&] { $action }); }
%enddef

%without_gvl(repack_solve, arg3)
%without_gvl(repack_fit_diameter, arg4)
%without_gvl(repack_fit_width, arg4)
%without_gvl(repack_fit_gap, arg4)
%without_gvl(repack_fit_size, arg4)
%without_gvl(repack_inventory_plan, arg3)
%without_gvl(repack_plan_write_file, nullptr)
%without_gvl(repack_plan_write_buffer, nullptr)
%without_gvl(repack_check, nullptr)
%without_gvl(repack_control_best, nullptr)
%without_gvl(repack_control_best_plan, nullptr)
%without_gvl(repack_result_read_file, nullptr)
%without_gvl(repack_result_read_buffer, nullptr)
%without_gvl(repack_plan_read_file, nullptr)
%without_gvl(repack_plan_read_buffer, nullptr)
%without_gvl(repack_instance_read_file, nullptr)
%without_gvl(repack_instance_read_buffer, nullptr)
%without_gvl(repack_layers_read_file, nullptr)
%without_gvl(repack_layers_read_buffer, nullptr)
%without_gvl(repack_order_read_file, nullptr)
%without_gvl(repack_order_read_buffer, nullptr)
%without_gvl(repack_instance_write_file, nullptr)
%without_gvl(repack_instance_write_buffer, nullptr)
%without_gvl(repack_result_write_file, nullptr)
%without_gvl(repack_result_write_buffer, nullptr)
%without_gvl(repack_result_write_cut_file, nullptr)
%without_gvl(repack_result_write_cut_buffer, nullptr)
%without_gvl(repack_result_write_certificate_file, nullptr)
%without_gvl(repack_result_write_certificate_buffer, nullptr)

%include "marked.h"
