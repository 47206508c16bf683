/*
 * repack: packs and repacks disks on a sheet.
 *
 * These rules hold for every function.
 *
 * Failure. A function that can fail returns a repack_code and takes a repack_error last, which receives
 *   the message and may be NULL. A failed call changes neither its handles nor its outputs. A null pointer
 *   is an error like any other, unless the function says that it may be NULL.
 * Ownership. A handle that comes out of a `repack_xxx **` parameter is the caller's, to be released with
 *   repack_xxx_free, which accepts NULL. No handle depends on another: free them in any order. Arguments
 *   are copied. A string that comes out belongs to its handle, until that is changed or freed. One of
 *   several lines has a newline between them, and none at the end.
 * Values. Strings and paths are UTF-8. Lengths are in the caller's unit. Indices start at 0. An array of
 *   centres or corners is x0, y0, x1, y1, ...; its `count` or `capacity` is in points, not doubles, and it
 *   may be NULL if that is 0.
 * Threads. There is no global state. Any number of threads may use a handle at once through a const
 *   pointer; a call that takes it without const needs it alone. A repack_control is safe on all threads.
 * The host. The library never prints, exits or touches signal handlers. The locale and the floating-point
 *   environment neither matter nor change.
 * Later releases. They may add functions, and values to any enumeration but repack_status and
 *   repack_disk_kind. So expect a code, stop or format that is not listed here; the library can name it.
 */

#ifndef REPACK_H
#define REPACK_H

#include <stdint.h>

/* Callers define nothing: on Windows a plain declaration links to the DLL and the static library alike. */
#if defined(SWIG) || defined(REPACK_STATIC)
#define REPACK_API
#elif defined(_WIN32) && defined(REPACK_BUILDING)
#define REPACK_API __declspec(dllexport)
#elif !defined(_WIN32) && defined(__GNUC__)
#define REPACK_API __attribute__((visibility("default")))
#else
#define REPACK_API
#endif

/*
 * These marks say what a pointer parameter is for. They mean nothing to the compiler; the bindings go by
 * them. An array has `width` elements for each item, and the next int64_t parameter is the number of items.
 */
#define REPACK_OUT              /* Receives one value. */
#define REPACK_OUT_BYTES        /* Receives the address of bytes, whose number the next parameter receives. */
#define REPACK_IN_ARRAY(width)  /* An array that the function reads. */
#define REPACK_OUT_ARRAY(width) /* An array of the caller's that the function fills. */

/** The release that this header belongs to. */
#define REPACK_VERSION_MAJOR 0
#define REPACK_VERSION_MINOR 3
#define REPACK_VERSION_PATCH 0

/** Rises only when a program built against an older header would break. */
#define REPACK_ABI_VERSION 1

/** The most disks, given or possible, that an instance may have. */
#define REPACK_MAX_DISKS 10000000

/** The most corners of one outline or keep-out. */
#define REPACK_MAX_CORNERS 100000

/** The most keep-outs of an instance. */
#define REPACK_MAX_KEEP_OUTS 1000000

/** The most parts of an order. */
#define REPACK_MAX_PARTS 10000

/** For the count of a part: it has none, and fills the room that the others leave. */
#define REPACK_FILLER (-1)

/** For the part of a disk: no order asked for it. */
#define REPACK_NO_PART (-1)

/** For stock: its area is its cost. */
#define REPACK_COST_BY_AREA (-1)

/** For stock: any number can be had. From the getter of an option: it has no limit. */
#define REPACK_UNLIMITED (-1)

/** In a list of layers: the layer has no role, so each of its shapes is judged by its form and place. */
#define REPACK_NO_ROLE (-1)

/** A truth value: 0 or 1 coming out, and 0 or anything else going in. */
typedef int32_t repack_flag;

/** A length of time, in seconds. */
typedef double repack_seconds;

/** An amount of work. Any other int64_t but a size in bytes is a count or an index, and fits 32 bits. */
typedef int64_t repack_work;

/** The kind of failure of a call. An answer of "infeasible" or "unknown" is no failure. */
typedef int32_t repack_code;
enum {
  /** The call worked. */
  REPACK_OK = 0,
  /** A null pointer, NaN, a value out of range, or options that contradict each other. */
  REPACK_ERROR_INVALID_ARGUMENT = 1,
  /** The given disks overlap, leave the sheet or enter a keep-out. */
  REPACK_ERROR_INVALID_LAYOUT = 2,
  /** The input is not of its format, or uses a part of it that this release lacks. */
  REPACK_ERROR_PARSE = 3,
  /**
   * The input is past a limit: the most disks, corners or keep-outs, 2 GiB of text, or 64 levels of JSON. Or
   * its coordinates are too large for the diameter.
   */
  REPACK_ERROR_LIMIT = 4,
  /** A file cannot be read or written. */
  REPACK_ERROR_IO = 5,
  /** Memory, or another resource of the system, ran out. */
  REPACK_ERROR_OUT_OF_MEMORY = 6,
  /** A fault of the library's own. */
  REPACK_ERROR_INTERNAL = 7
};

/** The answer to a question. */
typedef int32_t repack_status;
enum {
  /** Proven: no layout adds more, or when minimising moves, none moves fewer. */
  REPACK_STATUS_OPTIMAL = 0,
  /** The layout does what was asked. A better one may exist. */
  REPACK_STATUS_FEASIBLE = 1,
  /** Proven: the disks cannot be added within the move budget. */
  REPACK_STATUS_INFEASIBLE = 2,
  /** Neither a layout nor a proof was found. */
  REPACK_STATUS_UNKNOWN = 3
};

/** Why a run ended. */
typedef int32_t repack_stop;
enum {
  /** The answer is proven. */
  REPACK_STOP_PROVED = 0,
  /** The disks that were asked for are placed. */
  REPACK_STOP_FOUND = 1,
  /** The count is proven to be within epsilon of the best. */
  REPACK_STOP_EPSILON = 2,
  /** The time limit was reached. */
  REPACK_STOP_TIME_LIMIT = 3,
  /** The work limit was reached. */
  REPACK_STOP_WORK_LIMIT = 4,
  /** The run was cancelled. */
  REPACK_STOP_CANCELLED = 5,
  /** The run had not ended: the result is a control's best layout so far. */
  REPACK_STOP_RUNNING = 6,
  /**
   * All layouts in rows have been tried. Or a proof method can do no more, as the tolerance is too small or
   * the free space too large.
   */
  REPACK_STOP_EXHAUSTED = 7,
  /** No better layout came within the stall limit. */
  REPACK_STOP_STALLED = 8
};

/** How to look for the answer. */
typedef int32_t repack_method;
enum {
  /** Search and proof together. */
  REPACK_METHOD_AUTO = 0,
  /** Heuristic search, with cheap bounds only. */
  REPACK_METHOD_SEARCH = 1,
  /** Proof, without heuristic search. */
  REPACK_METHOD_EXACT = 2,
  /** Proof by colour coding. */
  REPACK_METHOD_COLOR_CODING = 3
};

/** The direction of the straight lines that new disks must lie on. */
typedef int32_t repack_rows;
enum {
  /** They may lie anywhere. */
  REPACK_ROWS_NONE = 0,
  /** Along x. */
  REPACK_ROWS_X = 1,
  /** Along y. */
  REPACK_ROWS_Y = 2,
  /** Any one direction. */
  REPACK_ROWS_ANY = 3
};

/** What one gripper does in a step. */
typedef int32_t repack_action;
enum {
  /** Sets a given disk down at its final place, which is free by then. */
  REPACK_ACTION_MOVE = 0,
  /** Takes a given disk off the sheet until its move. */
  REPACK_ACTION_PARK = 1,
  /** Sets a new disk down. */
  REPACK_ACTION_ADD = 2
};

/** What a result does with a disk. */
typedef int32_t repack_disk_kind;
enum {
  /** Given, and where it was. */
  REPACK_DISK_KEPT = 0,
  /** Given and locked, so where it was. */
  REPACK_DISK_LOCKED = 1,
  /** Given, and now elsewhere. */
  REPACK_DISK_MOVED = 2,
  /** Added by the run. */
  REPACK_DISK_ADDED = 3
};

/** A file format. */
typedef int32_t repack_format;
enum {
  /** By the path's ending. Without a known one, reading goes by the content and writing fails. */
  REPACK_FORMAT_AUTO = 0,
  /** An instance, a result or a plan, read and written. */
  REPACK_FORMAT_JSON = 1,
  /** Read as a drawing, and written as a picture. */
  REPACK_FORMAT_SVG = 2,
  /** A drawing. Read as text or binary, written as text. */
  REPACK_FORMAT_DXF = 3,
  /** A table with a row for each disk. Reading finds the separator; writing uses commas. */
  REPACK_FORMAT_CSV = 4,
  /** A table like CSV, written with tabs. */
  REPACK_FORMAT_TSV = 5,
  /** Packomania's rows of `index x y radius`: read, never written. It has no ending of its own. */
  REPACK_FORMAT_PACKOMANIA = 6,
  /** A job sheet to print, of an instance, a result or a plan: written, never read. */
  REPACK_FORMAT_HTML = 7
};

/** What the entities on a layer of a drawing stand for. */
typedef int32_t repack_layer_role;
enum {
  /** The sheet's outline. */
  REPACK_LAYER_SHEET = 0,
  /** Disks that may move. */
  REPACK_LAYER_DISKS = 1,
  /** Disks that never move. */
  REPACK_LAYER_LOCKED = 2,
  /** Areas that disks must stay out of. */
  REPACK_LAYER_KEEP_OUT = 3,
  /** Entities that are skipped. */
  REPACK_LAYER_IGNORED = 4
};

/** What comes before the decimals of the numbers in a table. */
typedef int32_t repack_decimal_mark;
enum {
  /** Detected from the table. Reading fails where that is in doubt. */
  REPACK_DECIMAL_AUTO = 0,
  /** As in 1.5. */
  REPACK_DECIMAL_POINT = 1,
  /** As in 1,5. */
  REPACK_DECIMAL_COMMA = 2
};

/** The code, cause, message and choices of the latest call that it was passed to. Use one for each thread. */
typedef struct repack_error repack_error;

/** A sheet and the disks on it. */
typedef struct repack_instance repack_instance;

/** The question to ask of an instance, and how hard to try. */
typedef struct repack_options repack_options;

/** A way to cancel a run and to watch it, from any thread. */
typedef struct repack_control repack_control;

/** A verified layout and what is proven about it. It never changes. */
typedef struct repack_result repack_result;

/** Sheets that are at hand, and stock that can be bought. */
typedef struct repack_inventory repack_inventory;

/** Layouts that add disks over several sheets, and what they cost. It never changes. */
typedef struct repack_plan repack_plan;

/** A judgement of a layout as it stands. It never changes. */
typedef struct repack_report repack_report;

/** Values that override those of a file, or supply those that it lacks. */
typedef struct repack_read_options repack_read_options;

/** The layers of a drawing, and what each holds. It never changes. */
typedef struct repack_layers repack_layers;

/** An order as it was read from a table. It never changes. */
typedef struct repack_order repack_order;

/** Bytes in memory: a file, the ids of disks, or notes. */
typedef struct repack_buffer repack_buffer;

/**
 * Called on the thread that solves, fits or plans: at the start, some 20 times a second, and at the end.
 * It may call any function of this header, above all to poll or cancel `control`, but not free `control`.
 * `control` is the one given to the run, or else one that lasts until the run ends.
 * It must return: no exception and no longjmp.
 */
typedef void (*repack_progress_callback)(repack_control* control, void* user_data);

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Versions and names. The strings are static; a value that the library lacks is named "invalid". */

/** The release of the library that is loaded, as "major.minor.patch". */
REPACK_API const char* repack_version(void);

/** The REPACK_ABI_VERSION of the library that is loaded. */
REPACK_API int32_t repack_abi_version(void);

/** "ok", "invalid_argument", "invalid_layout", "parse", "limit", "io", "out_of_memory" or "internal". */
REPACK_API const char* repack_code_name(repack_code code);

/** "optimal", "feasible", "infeasible" or "unknown". */
REPACK_API const char* repack_status_name(repack_status status);

/**
 * "proved", "found", "epsilon", "time_limit", "work_limit", "cancelled", "running", "exhausted" or
 * "stalled".
 */
REPACK_API const char* repack_stop_name(repack_stop stop);

/** "auto", "search", "exact" or "color-coding". */
REPACK_API const char* repack_method_name(repack_method method);

/** "none", "x", "y" or "any". */
REPACK_API const char* repack_rows_name(repack_rows rows);

/** "move", "park" or "add". */
REPACK_API const char* repack_action_name(repack_action action);

/** "kept", "locked", "moved" or "added". */
REPACK_API const char* repack_disk_kind_name(repack_disk_kind kind);

/** "auto", "json", "svg", "dxf", "csv", "tsv", "packomania" or "html". */
REPACK_API const char* repack_format_name(repack_format format);

/** "sheet", "disks", "locked", "keep_out" or "ignored". */
REPACK_API const char* repack_layer_role_name(repack_layer_role role);

/** "auto", "point" or "comma". */
REPACK_API const char* repack_decimal_mark_name(repack_decimal_mark mark);

/** The method that repack_method_name calls `name`. */
REPACK_API repack_code repack_method_from_name(const char* name, REPACK_OUT repack_method* method,
                                               repack_error* error);

/** The rows that repack_rows_name calls `name`. */
REPACK_API repack_code repack_rows_from_name(const char* name, REPACK_OUT repack_rows* rows,
                                             repack_error* error);

/** The format that repack_format_name calls `name`. */
REPACK_API repack_code repack_format_from_name(const char* name, REPACK_OUT repack_format* format,
                                               repack_error* error);

/** The format that the ending of `path` stands for, in any case of letters. Fails if there is none. */
REPACK_API repack_code repack_format_from_path(const char* path, REPACK_OUT repack_format* format,
                                               repack_error* error);

/* ---- Errors */

/** Makes an error that holds REPACK_OK. Storing a message in it later needs no memory. */
REPACK_API repack_code repack_error_new(REPACK_OUT repack_error** error);

/** Releases an error. */
REPACK_API void repack_error_free(repack_error* error);

/** What the latest call returned. REPACK_ERROR_INVALID_ARGUMENT if `error` is NULL. */
REPACK_API repack_code repack_error_code(const repack_error* error);

/** Why the latest call failed; empty if it did not. Never NULL, even if `error` is. */
REPACK_API const char* repack_error_message(const repack_error* error);

/**
 * The name of the cause, such as "several_outlines", which later releases keep. A failure that has no cause
 * of its own gives the name of its code. The string is static, and never NULL.
 */
REPACK_API const char* repack_error_cause(const repack_error* error);

/**
 * The number of choices: the ways to settle a doubt about the input. It is 0 for any other failure. This and
 * the five functions below cannot fail: for a NULL `error` or an index out of range, they give 0 or "".
 */
REPACK_API int64_t repack_error_choice_count(const repack_error* error);

/** What a choice means, for a person. */
REPACK_API const char* repack_error_choice_label(const repack_error* error, int64_t choice);

/** Whether a choice has a box to highlight in the drawing. If so, the outputs that are not NULL receive it.
 */
REPACK_API repack_flag repack_error_choice_place(const repack_error* error, int64_t choice,
                                                 REPACK_OUT double* left, REPACK_OUT double* bottom,
                                                 REPACK_OUT double* right, REPACK_OUT double* top);

/** The number of read options that a choice sets. */
REPACK_API int64_t repack_error_choice_setting_count(const repack_error* error, int64_t choice);

/** The name of one of those options, as repack_read_options_apply_setting takes it. */
REPACK_API const char* repack_error_choice_option(const repack_error* error, int64_t choice, int64_t setting);

/** The value of one of those options, as repack_read_options_apply_setting takes it. */
REPACK_API const char* repack_error_choice_value(const repack_error* error, int64_t choice, int64_t setting);

/*
 * ---- Instances
 * A setter checks its own value. Whether the values agree with each other is checked when the instance
 * is solved, checked or written, so they may be set in any order.
 */

/** Makes an empty sheet. `diameter` is that of disks that state none. Its gap, margin and origin are 0. */
REPACK_API repack_code repack_instance_new(double width, double height, double diameter,
                                           REPACK_OUT repack_instance** instance, repack_error* error);

/** Makes an independent copy, in constant time. */
REPACK_API repack_code repack_instance_clone(const repack_instance* instance,
                                             REPACK_OUT repack_instance** clone, repack_error* error);

/** Releases an instance. Its results stay usable. */
REPACK_API void repack_instance_free(repack_instance* instance);

/** Sets the sheet's width and height, both above 0. */
REPACK_API repack_code repack_instance_set_size(repack_instance* instance, double width, double height,
                                                repack_error* error);

/** Gets the sheet's width and height. */
REPACK_API repack_code repack_instance_size(const repack_instance* instance, REPACK_OUT double* width,
                                            REPACK_OUT double* height, repack_error* error);

/** Sets the diameter of the disks that have none of their own, above 0. */
REPACK_API repack_code repack_instance_set_diameter(repack_instance* instance, double diameter,
                                                    repack_error* error);

/** Gets the diameter of the disks that have none of their own. */
REPACK_API repack_code repack_instance_diameter(const repack_instance* instance, REPACK_OUT double* diameter,
                                                repack_error* error);

/** Sets the least distance between disks, edge to edge: 0 or more. */
REPACK_API repack_code repack_instance_set_gap(repack_instance* instance, double gap, repack_error* error);

/** Gets the least distance between disks, edge to edge. */
REPACK_API repack_code repack_instance_gap(const repack_instance* instance, REPACK_OUT double* gap,
                                           repack_error* error);

/** Sets the least distance from a disk to the sheet's edge. Down to minus the radius, it allows overhang. */
REPACK_API repack_code repack_instance_set_margin(repack_instance* instance, double margin,
                                                  repack_error* error);

/** Gets the least distance from a disk to the sheet's edge. */
REPACK_API repack_code repack_instance_margin(const repack_instance* instance, REPACK_OUT double* margin,
                                              repack_error* error);

/** Sets the sheet's lower left corner. The disks stay where they are. */
REPACK_API repack_code repack_instance_set_origin(repack_instance* instance, double x, double y,
                                                  repack_error* error);

/** Gets the sheet's lower left corner. */
REPACK_API repack_code repack_instance_origin(const repack_instance* instance, REPACK_OUT double* x,
                                              REPACK_OUT double* y, repack_error* error);

/** Sets the name of the unit of length, such as "mm". It is a label: nothing is rescaled. */
REPACK_API repack_code repack_instance_set_units(repack_instance* instance, const char* units,
                                                 repack_error* error);

/** Gets the name of the unit of length; empty if there is none. */
REPACK_API repack_code repack_instance_units(const repack_instance* instance, REPACK_OUT const char** units,
                                             repack_error* error);

/**
 * Converts every length to the unit of this name, such as "mm" or "in". The instance must have a known unit.
 * If rounding would make its disks invalid, the given tolerance grows by that much, with a warning.
 */
REPACK_API repack_code repack_instance_convert_units(repack_instance* instance, const char* units,
                                                     repack_error* error);

/**
 * Reads a length such as "2.5", "150mm", "1/8in" or "1-1/2in", and gets it in the instance's unit. If the
 * text names a unit, the instance must have a known one.
 */
REPACK_API repack_code repack_instance_parse_length(const repack_instance* instance, const char* text,
                                                    REPACK_OUT double* length, repack_error* error);

/** Gets the usual name of the unit in such a text, or an empty one if it has none. The string is static. */
REPACK_API repack_code repack_units_of_length(const char* text, REPACK_OUT const char** units,
                                              repack_error* error);

/** Says that the true size rests on the guess that this many px make an inch; 0 says that it does not. */
REPACK_API repack_code repack_instance_set_guessed_dpi(repack_instance* instance, double dpi,
                                                       repack_error* error);

/** Gets the px to the inch that were guessed for a drawing that does not state its true size, or else 0. */
REPACK_API repack_code repack_instance_guessed_dpi(const repack_instance* instance, REPACK_OUT double* dpi,
                                                   repack_error* error);

/** States the most by which a layout may break any distance: 0 or more. */
REPACK_API repack_code repack_instance_set_tolerance(repack_instance* instance, double tolerance,
                                                     repack_error* error);

/**
 * Lets the given disks break their distances to each other, the edge and keep-outs by this much for as long
 * as they stay, as measured positions do. Moved and added disks still keep the tolerance. 0 allows nothing
 * more.
 */
REPACK_API repack_code repack_instance_set_given_tolerance(repack_instance* instance, double tolerance,
                                                           repack_error* error);

/** Gets the most by which disks that stay may break their distances; 0 if their positions are exact. */
REPACK_API repack_code repack_instance_given_tolerance(const repack_instance* instance,
                                                       REPACK_OUT double* tolerance, repack_error* error);

/** Lets the library choose the tolerance, as it does for a new instance. */
REPACK_API repack_code repack_instance_clear_tolerance(repack_instance* instance, repack_error* error);

/** Gets whether a tolerance is stated, and its value (0 if it is not). */
REPACK_API repack_code repack_instance_tolerance(const repack_instance* instance,
                                                 REPACK_OUT repack_flag* stated, REPACK_OUT double* tolerance,
                                                 repack_error* error);

/** Appends `count` disks. `locked` has a flag for each, or is NULL if none is locked. */
REPACK_API repack_code repack_instance_add_disks(repack_instance* instance,
                                                 REPACK_IN_ARRAY(2) const double* centers,
                                                 REPACK_IN_ARRAY(1) const uint8_t* locked, int64_t count,
                                                 repack_error* error);

/** Removes all disks, with their locks, ids, diameters and names. */
REPACK_API repack_code repack_instance_clear_disks(repack_instance* instance, repack_error* error);

/** Removes one disk, with its lock, id, diameter and name. The indices of the later ones fall by 1. */
REPACK_API repack_code repack_instance_remove_disk(repack_instance* instance, int64_t disk,
                                                   repack_error* error);

/** Puts one disk's centre at a new place, even if the disk is locked. */
REPACK_API repack_code repack_instance_move_disk(repack_instance* instance, int64_t disk, double x, double y,
                                                 repack_error* error);

/** Gets the number of disks. */
REPACK_API repack_code repack_instance_disk_count(const repack_instance* instance, REPACK_OUT int64_t* count,
                                                  repack_error* error);

/** Copies the centres of all disks. Fails if `capacity` is below the number of disks. */
REPACK_API repack_code repack_instance_disks(const repack_instance* instance,
                                             REPACK_OUT_ARRAY(2) double* centers, int64_t capacity,
                                             repack_error* error);

/** Locks or unlocks one disk. A locked disk never moves. */
REPACK_API repack_code repack_instance_set_disk_locked(repack_instance* instance, int64_t disk,
                                                       repack_flag locked, repack_error* error);

/** Copies a flag for each disk: is it locked? Fails if `capacity` is below the number of disks. */
REPACK_API repack_code repack_instance_disk_locks(const repack_instance* instance,
                                                  REPACK_OUT_ARRAY(1) uint8_t* locked, int64_t capacity,
                                                  repack_error* error);

/** Names one disk, for messages, results and files. An empty id is none. Ids need not differ. */
REPACK_API repack_code repack_instance_set_disk_id(repack_instance* instance, int64_t disk, const char* id,
                                                   repack_error* error);

/** Gets the id of one disk; empty if it has none. */
REPACK_API repack_code repack_instance_disk_id(const repack_instance* instance, int64_t disk,
                                               REPACK_OUT const char** id, repack_error* error);

/**
 * Names the disks from index `first` on. The `size` bytes hold an id for each of them, and a zero after each
 * id: "A1\0\0C3\0" names three disks, the second with none. `data` may be NULL if `size` is 0.
 */
REPACK_API repack_code repack_instance_set_disk_ids(repack_instance* instance, int64_t first,
                                                    REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                                    repack_error* error);

/** Copies the ids of all disks to a new buffer, in the form that repack_instance_set_disk_ids takes. */
REPACK_API repack_code repack_instance_disk_ids(const repack_instance* instance,
                                                REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Gives the `count` disks from index `first` on diameters of their own. A diameter of 0 stands for the
 * instance's, which is what a disk starts with.
 */
REPACK_API repack_code repack_instance_set_disk_diameters(repack_instance* instance, int64_t first,
                                                          REPACK_IN_ARRAY(1) const double* diameters,
                                                          int64_t count, repack_error* error);

/** Copies each disk's diameter: its own, or else the instance's. Fails if `capacity` is below their number.
 */
REPACK_API repack_code repack_instance_disk_diameters(const repack_instance* instance,
                                                      REPACK_OUT_ARRAY(1) double* diameters, int64_t capacity,
                                                      repack_error* error);

/**
 * Says which parts the disks from index `first` on are, such as "lid". An id tells one disk from the others,
 * and a name is shared by those of a kind. The bytes are as for repack_instance_set_disk_ids.
 */
REPACK_API repack_code repack_instance_set_disk_names(repack_instance* instance, int64_t first,
                                                      REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                                      repack_error* error);

/** Copies the names of all disks to a new buffer, in the form that repack_instance_set_disk_names takes. */
REPACK_API repack_code repack_instance_disk_names(const repack_instance* instance,
                                                  REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Copies to a new buffer, in the form of repack_instance_disk_ids, the entity of the drawing that each disk
 * was read from: its handle in DXF, and its `id` in SVG. For a disk in a block or a clone, it is that of the
 * outermost INSERT or `use`, and for one of loose lines and arcs, that of one of them. It is empty if there
 * is none. A result's given disks have the same indices. No file stores the entities.
 */
REPACK_API repack_code repack_instance_disk_entities(const repack_instance* instance,
                                                     REPACK_OUT repack_buffer** buffer, repack_error* error);

/** Gets the number of warnings that reading the instance gave. */
REPACK_API repack_code repack_instance_warning_count(const repack_instance* instance,
                                                     REPACK_OUT int64_t* count, repack_error* error);

/** Gets one warning that reading the instance gave. */
REPACK_API repack_code repack_instance_warning(const repack_instance* instance, int64_t index,
                                               REPACK_OUT const char** warning, repack_error* error);

/**
 * Gets how reading interpreted the file, what it skipped, and what the setters of shapes have dropped, in
 * plain sentences, one a line. May be empty.
 */
REPACK_API repack_code repack_instance_notes(const repack_instance* instance, REPACK_OUT const char** notes,
                                             repack_error* error);

/*
 * ---- The shape of the sheet
 * Disks stay the margin from the edge of a round sheet or an outline, and the gap from keep-outs.
 * An outline, or a keep-out that is not a circle, is a boundary: a closed path of lines and circular arcs.
 * Layouts and proofs hold for those very edges. It may be convex or not, run either way round, and repeat its
 * first corner at the end. Spikes of no width, and specks that make it cross itself, are dropped with a note:
 * see repack_instance_notes. One that still crosses itself, or has no area, is refused with the place.
 * For callers that know no arcs, each boundary also has a polygon. That lies on its safe side (inside an
 * outline, about a keep-out) and within its arc error. Without arcs, the two have the same corners.
 */

/** Makes the sheet the circle inscribed in its rectangle, which must be a square and have no outline. */
REPACK_API repack_code repack_instance_set_round(repack_instance* instance, repack_flag round,
                                                 repack_error* error);

/** Gets whether the sheet is round. */
REPACK_API repack_code repack_instance_round(const repack_instance* instance, REPACK_OUT repack_flag* round,
                                             repack_error* error);

/** Narrows the sheet to the part of its rectangle within a polygon. A `count` of 0 removes the outline. */
REPACK_API repack_code repack_instance_set_outline(repack_instance* instance,
                                                   REPACK_IN_ARRAY(2) const double* corners, int64_t count,
                                                   repack_error* error);

/**
 * Sets an outline whose edges may be arcs. `bulges[i]` shapes the edge that leaves corner i, as in DXF: it
 * is the tangent of a quarter of the arc's angle, positive counterclockwise, so 0 is straight and 1 is half
 * a circle. `arc_error` bears only on the polygon. 0 stands for 1e-4 times the present diameter, or more
 * where the polygon would otherwise be too large.
 */
REPACK_API repack_code repack_instance_set_outline_with_arcs(repack_instance* instance,
                                                             REPACK_IN_ARRAY(2) const double* corners,
                                                             REPACK_IN_ARRAY(1) const double* bulges,
                                                             int64_t count, double arc_error,
                                                             repack_error* error);

/**
 * Like repack_instance_set_outline_with_arcs, for a boundary that may stand for another curve, such as a
 * spline. It must lie on the safe side of that curve and within `curve_error` of it (0 or more); proofs are
 * made on a shape larger by that much. It takes what the boundary getters give, and so copies an outline
 * whole.
 */
REPACK_API repack_code repack_instance_set_boundary(repack_instance* instance,
                                                    REPACK_IN_ARRAY(2) const double* corners,
                                                    REPACK_IN_ARRAY(1) const double* bulges, int64_t count,
                                                    double arc_error, double curve_error,
                                                    repack_error* error);

/** Sets the size and the origin to those of the smallest rectangle about the outline. Fails without one. */
REPACK_API repack_code repack_instance_size_to_outline(repack_instance* instance, repack_error* error);

/** Gets the number of corners of the outline's boundary; 0 if there is no outline. */
REPACK_API repack_code repack_instance_boundary_corner_count(const repack_instance* instance,
                                                             REPACK_OUT int64_t* count, repack_error* error);

/** Copies the corners of that boundary, and a bulge for each. Fails if `capacity` is below their number. */
REPACK_API repack_code repack_instance_boundary(const repack_instance* instance,
                                                REPACK_OUT_ARRAY(2) double* corners,
                                                REPACK_OUT_ARRAY(1) double* bulges, int64_t capacity,
                                                repack_error* error);

/** Gets the arc error and the curve error of that boundary; both are 0 if there is no outline. */
REPACK_API repack_code repack_instance_boundary_errors(const repack_instance* instance,
                                                       REPACK_OUT double* arc_error,
                                                       REPACK_OUT double* curve_error, repack_error* error);

/** Gets the number of corners of the outline's polygon; 0 if there is no outline. */
REPACK_API repack_code repack_instance_outline_corner_count(const repack_instance* instance,
                                                            REPACK_OUT int64_t* count, repack_error* error);

/** Copies the corners of the outline's polygon. Fails if `capacity` is below their number. */
REPACK_API repack_code repack_instance_outline(const repack_instance* instance,
                                               REPACK_OUT_ARRAY(2) double* corners, int64_t capacity,
                                               repack_error* error);

/** Appends `count` round keep-outs. `circles` is x0, y0, radius0, x1, ...; a radius is 0 or more. */
REPACK_API repack_code repack_instance_add_keep_out_circles(repack_instance* instance,
                                                            REPACK_IN_ARRAY(3) const double* circles,
                                                            int64_t count, repack_error* error);

/** Appends one keep-out: a polygon of `count` corners. */
REPACK_API repack_code repack_instance_add_keep_out_polygon(repack_instance* instance,
                                                            REPACK_IN_ARRAY(2) const double* corners,
                                                            int64_t count, repack_error* error);

/** Appends one keep-out, given as for repack_instance_set_outline_with_arcs. */
REPACK_API repack_code repack_instance_add_keep_out_with_arcs(repack_instance* instance,
                                                              REPACK_IN_ARRAY(2) const double* corners,
                                                              REPACK_IN_ARRAY(1) const double* bulges,
                                                              int64_t count, double arc_error,
                                                              repack_error* error);

/** Appends one keep-out, given as for repack_instance_set_boundary. Its safe side is the outside. */
REPACK_API repack_code repack_instance_add_keep_out_boundary(repack_instance* instance,
                                                             REPACK_IN_ARRAY(2) const double* corners,
                                                             REPACK_IN_ARRAY(1) const double* bulges,
                                                             int64_t count, double arc_error,
                                                             double curve_error, repack_error* error);

/** Removes all keep-outs. */
REPACK_API repack_code repack_instance_clear_keep_outs(repack_instance* instance, repack_error* error);

/** Gets the number of keep-outs, of all kinds. They stay in the order in which they were added. */
REPACK_API repack_code repack_instance_keep_out_count(const repack_instance* instance,
                                                      REPACK_OUT int64_t* count, repack_error* error);

/**
 * Copies the number of corners of each keep-out's polygon: 0 for a circle. Fails if `capacity` is below the
 * number of keep-outs. These counts give the capacities for the next two functions, and the order of both.
 */
REPACK_API repack_code repack_instance_keep_out_corner_counts(const repack_instance* instance,
                                                              REPACK_OUT_ARRAY(1) int64_t* counts,
                                                              int64_t capacity, repack_error* error);

/** Copies the round keep-outs, as x0, y0, radius0, x1, ... Fails if `capacity`, in circles, is too small. */
REPACK_API repack_code repack_instance_keep_out_circles(const repack_instance* instance,
                                                        REPACK_OUT_ARRAY(3) double* circles, int64_t capacity,
                                                        repack_error* error);

/** Copies the corners of the other keep-outs, polygon after polygon. Fails if `capacity` is too small. */
REPACK_API repack_code repack_instance_keep_out_polygons(const repack_instance* instance,
                                                         REPACK_OUT_ARRAY(2) double* corners,
                                                         int64_t capacity, repack_error* error);

/** Like repack_instance_keep_out_corner_counts, but counts the corners of each keep-out's boundary. */
REPACK_API repack_code repack_instance_keep_out_boundary_corner_counts(const repack_instance* instance,
                                                                       REPACK_OUT_ARRAY(1) int64_t* counts,
                                                                       int64_t capacity, repack_error* error);

/**
 * Copies the corners of the keep-outs' boundaries, one after another, and a bulge for each corner. Fails if
 * `capacity` is below the sum of their counts.
 */
REPACK_API repack_code repack_instance_keep_out_boundaries(const repack_instance* instance,
                                                           REPACK_OUT_ARRAY(2) double* corners,
                                                           REPACK_OUT_ARRAY(1) double* bulges,
                                                           int64_t capacity, repack_error* error);

/** Copies both errors of each keep-out: 0 for a circle. Fails if `capacity` is below their number. */
REPACK_API repack_code repack_instance_keep_out_boundary_errors(const repack_instance* instance,
                                                                REPACK_OUT_ARRAY(1) double* arc_errors,
                                                                REPACK_OUT_ARRAY(1) double* curve_errors,
                                                                int64_t capacity, repack_error* error);

/** Gets the most by which the present polygons may stray from arcs that they stand for; 0 without arcs. */
REPACK_API repack_code repack_instance_arc_error(const repack_instance* instance,
                                                 REPACK_OUT double* arc_error, repack_error* error);

/** Gets the most by which the boundaries may stray from splines and ellipses; 0 if all edges are exact. */
REPACK_API repack_code repack_instance_curve_error(const repack_instance* instance,
                                                   REPACK_OUT double* curve_error, repack_error* error);

/*
 * ---- Options
 * A setter checks its own value; repack_solve checks that they agree. An option that is a flag or an
 * enumeration is 0 by default.
 */

/** Makes options that ask: how many can be added with no move? In 10 seconds, on all cores, with seed 1. */
REPACK_API repack_code repack_options_new(REPACK_OUT repack_options** options, repack_error* error);

/** Makes an independent copy, with the same order and callback. */
REPACK_API repack_code repack_options_clone(const repack_options* options, REPACK_OUT repack_options** clone,
                                            repack_error* error);

/** Releases options. */
REPACK_API void repack_options_free(repack_options* options);

/** Asks for exactly `count` more disks: 0 or more. */
REPACK_API repack_code repack_options_set_add(repack_options* options, int64_t count, repack_error* error);

/** Asks for as many more disks as possible, as new options do. */
REPACK_API repack_code repack_options_clear_add(repack_options* options, repack_error* error);

/** Lets at most `moves` of the given disks move: 0 or more. */
REPACK_API repack_code repack_options_set_moves(repack_options* options, int64_t moves, repack_error* error);

/** Lets every disk move that is not locked. */
REPACK_API repack_code repack_options_set_moves_all(repack_options* options, repack_error* error);

/** Returns to the default move budget: none, or all when minimising moves. */
REPACK_API repack_code repack_options_clear_moves(repack_options* options, repack_error* error);

/** Asks for the fewest moves that add the disks of repack_options_set_add. The move budget caps them. */
REPACK_API repack_code repack_options_set_minimize_moves(repack_options* options, repack_flag minimize,
                                                         repack_error* error);

/**
 * Asks repack_solve for a certificate of its bound, for disks of one size. After the run it proves the bound
 * again, within the same limits anew. If it certifies only a weaker bound, the result has a warning that says
 * so.
 */
REPACK_API repack_code repack_options_set_certify(repack_options* options, repack_flag certify,
                                                  repack_error* error);

/** When adding the most, stops once (1 - epsilon) of the optimum is proven. From 0 to below 1. */
REPACK_API repack_code repack_options_set_epsilon(repack_options* options, double epsilon,
                                                  repack_error* error);

/** Sets how to look for the answer. */
REPACK_API repack_code repack_options_set_method(repack_options* options, repack_method method,
                                                 repack_error* error);

/**
 * Asks for the new disks on straight lines at least half a pitch apart, and whole steps apart on each, with
 * one step for the sheet. It cannot go with moves, an epsilon or a method. Bounds and `optimal` still refer
 * to all layouts, in rows or not.
 */
REPACK_API repack_code repack_options_set_rows(repack_options* options, repack_rows rows,
                                               repack_error* error);

/*
 * ---- Orders
 * An order is a list of parts, and takes the place of the number to add in solving, fitting and planning.
 * Parts with a count are required; if they do not fit, the layout holds the most area of them that was found.
 * Fillers then take what is left, for the most area. The largest size may be 100,000 times the smallest.
 */

/** Appends a part. `diameter` is above 0, `wanted` is 0 or more or REPACK_FILLER, and `name` may be empty. */
REPACK_API repack_code repack_options_add_part(repack_options* options, double diameter, int64_t wanted,
                                               const char* name, repack_error* error);

/** Appends all parts of an order that was read. Their diameters must be in the instance's unit. */
REPACK_API repack_code repack_options_add_order(repack_options* options, const repack_order* order,
                                                repack_error* error);

/** Removes all parts. New options have none. */
REPACK_API repack_code repack_options_clear_parts(repack_options* options, repack_error* error);

/** Gets the number of parts. */
REPACK_API repack_code repack_options_part_count(const repack_options* options, REPACK_OUT int64_t* count,
                                                 repack_error* error);

/** Copies each part's diameter, and its count or REPACK_FILLER. Fails if `capacity` is below their number. */
REPACK_API repack_code repack_options_parts(const repack_options* options,
                                            REPACK_OUT_ARRAY(1) double* diameters,
                                            REPACK_OUT_ARRAY(1) int64_t* wanted, int64_t capacity,
                                            repack_error* error);

/** Gets the name of one part; empty if it has none. */
REPACK_API repack_code repack_options_part_name(const repack_options* options, int64_t part,
                                                REPACK_OUT const char** name, repack_error* error);

/* ---- Options of every run: solving, fitting and planning */

/** Ends a run that has found no better layout for so long: 0 or more, or infinity, the default, for never. */
REPACK_API repack_code repack_options_set_stall_limit(repack_options* options, repack_seconds seconds,
                                                      repack_error* error);

/** Sets the time limit: 0 or more, or infinity for none. The default is 10 seconds. */
REPACK_API repack_code repack_options_set_time_limit(repack_options* options, repack_seconds seconds,
                                                     repack_error* error);

/**
 * Limits the work: 0 or more units, each about a microsecond of one core. Unless time runs out first, the
 * same seed and work limit give the same result on one machine, at any number of threads.
 */
REPACK_API repack_code repack_options_set_work_limit(repack_options* options, repack_work work,
                                                     repack_error* error);

/** Removes the work limit. New options have none. */
REPACK_API repack_code repack_options_clear_work_limit(repack_options* options, repack_error* error);

/**
 * Sets the number of threads: 1 to 1024, or 0, the default, for one on each available core. Those are the
 * cores of the affinity mask, but no more than a Linux control group's CPU quota, rounded up.
 */
REPACK_API repack_code repack_options_set_threads(repack_options* options, int32_t threads,
                                                  repack_error* error);

/** Sets the seed of the search's random choices. The default is 1. */
REPACK_API repack_code repack_options_set_seed(repack_options* options, uint64_t seed, repack_error* error);

/** Sets the progress callback, and the `user_data` that it is given. Both may be NULL. */
REPACK_API repack_code repack_options_set_progress_callback(repack_options* options,
                                                            repack_progress_callback callback,
                                                            void* user_data, repack_error* error);

/* ---- Reading options back */

/** Gets the number to add, or REPACK_UNLIMITED for as many as possible. */
REPACK_API repack_code repack_options_get_add(const repack_options* options, REPACK_OUT int64_t* count,
                                              repack_error* error);

/** Gets the move budget that applies, or REPACK_UNLIMITED if all may move. */
REPACK_API repack_code repack_options_get_moves(const repack_options* options, REPACK_OUT int64_t* moves,
                                                repack_error* error);

/** Gets whether the fewest moves are asked for. */
REPACK_API repack_code repack_options_get_minimize_moves(const repack_options* options,
                                                         REPACK_OUT repack_flag* minimize,
                                                         repack_error* error);

/** Gets whether a certificate is asked for. */
REPACK_API repack_code repack_options_get_certify(const repack_options* options,
                                                  REPACK_OUT repack_flag* certify, repack_error* error);

/** Gets epsilon. */
REPACK_API repack_code repack_options_get_epsilon(const repack_options* options, REPACK_OUT double* epsilon,
                                                  repack_error* error);

/** Gets how the answer is looked for. */
REPACK_API repack_code repack_options_get_method(const repack_options* options,
                                                 REPACK_OUT repack_method* method, repack_error* error);

/** Gets the rows that the new disks must lie in. */
REPACK_API repack_code repack_options_get_rows(const repack_options* options, REPACK_OUT repack_rows* rows,
                                               repack_error* error);

/** Gets the time limit, which may be infinite. */
REPACK_API repack_code repack_options_get_time_limit(const repack_options* options,
                                                     REPACK_OUT repack_seconds* seconds, repack_error* error);

/** Gets the stall limit, which may be infinite. */
REPACK_API repack_code repack_options_get_stall_limit(const repack_options* options,
                                                      REPACK_OUT repack_seconds* seconds,
                                                      repack_error* error);

/** Gets the work limit, or REPACK_UNLIMITED. */
REPACK_API repack_code repack_options_get_work_limit(const repack_options* options,
                                                     REPACK_OUT repack_work* work, repack_error* error);

/** Gets the number of threads, or 0 for one on each available core. */
REPACK_API repack_code repack_options_get_threads(const repack_options* options, REPACK_OUT int32_t* threads,
                                                  repack_error* error);

/** Gets the seed. */
REPACK_API repack_code repack_options_get_seed(const repack_options* options, REPACK_OUT uint64_t* seed,
                                               repack_error* error);

/*
 * ---- Controls
 * Runs may share a control, to be cancelled together. It then shows whichever reported last.
 */

/** Makes a control that is not cancelled and has seen no run. */
REPACK_API repack_code repack_control_new(REPACK_OUT repack_control** control, repack_error* error);

/** Releases a control. No run may be using it. */
REPACK_API void repack_control_free(repack_control* control);

/**
 * Makes the run return its best layout so far. Until it is reset, a control also stops runs that start
 * later. With a NULL `error` it is safe in a signal handler.
 */
REPACK_API repack_code repack_control_cancel(repack_control* control, repack_error* error);

/** Makes the control as new, for another run: not cancelled, and with no progress and no best layout. */
REPACK_API repack_code repack_control_reset(repack_control* control, repack_error* error);

/** Gets whether the control has been cancelled. */
REPACK_API repack_code repack_control_cancelled(const repack_control* control,
                                                REPACK_OUT repack_flag* cancelled, repack_error* error);

/**
 * Gets the run's latest figures, all of one moment; they are 0 before a run. Any output may be NULL.
 * `fraction` is the part of the time or work limit that is spent, from 0 to 1. The rest are as in a result.
 */
REPACK_API repack_code repack_control_progress(const repack_control* control,
                                               REPACK_OUT repack_seconds* seconds,
                                               REPACK_OUT double* fraction, REPACK_OUT int64_t* added,
                                               REPACK_OUT int64_t* moved,
                                               REPACK_OUT int64_t* added_upper_bound,
                                               REPACK_OUT int64_t* moved_lower_bound, repack_error* error);

/** Makes a result of the best layout so far, verified. Gives NULL until a run has accepted its input. */
REPACK_API repack_code repack_control_best(const repack_control* control, REPACK_OUT repack_result** result,
                                           repack_error* error);

/** Makes the best plan so far, verified. Gives NULL until a run of repack_inventory_plan has a first one. */
REPACK_API repack_code repack_control_best_plan(const repack_control* control, REPACK_OUT repack_plan** plan,
                                                repack_error* error);

/* ---- Solving */

/**
 * Answers the question of `options` about `instance`. `options` and `control` may be NULL.
 * A run that is cancelled or meets a limit still returns REPACK_OK, with the best layout that it found.
 */
REPACK_API repack_code repack_solve(const repack_instance* instance, const repack_options* options,
                                    repack_control* control, REPACK_OUT repack_result** result,
                                    repack_error* error);

/**
 * Looks for the largest diameter at which `count` disks fit the instance's sheet, with its shape, gap and
 * margin. The instance's own diameter is ignored, and it must have no disks. Of
 * `options`, only the limits, the threads, the seed and the callback may be set. The result is an ordinary
 * `feasible` layout; repack_result_diameter gives the answer.
 *
 * The next three functions also take an order in `options`, whose parts all have counts. `count` is then 0.
 */
REPACK_API repack_code repack_fit_diameter(const repack_instance* instance, int64_t count,
                                           const repack_options* options, repack_control* control,
                                           REPACK_OUT repack_result** result, repack_error* error);

/**
 * Like repack_fit_diameter, but looks for the least width at the instance's height and diameter. The
 * instance's own width is ignored; repack_result_size gives the answer. The sheet must be a plain rectangle:
 * not round, and with no outline or keep-out.
 */
REPACK_API repack_code repack_fit_width(const repack_instance* instance, int64_t count,
                                        const repack_options* options, repack_control* control,
                                        REPACK_OUT repack_result** result, repack_error* error);

/**
 * Like repack_fit_diameter, but looks for the widest gap between `count` disks, 2 or more, of the instance's
 * diameter. The instance's own gap is ignored; repack_result_gap gives the answer.
 */
REPACK_API repack_code repack_fit_gap(const repack_instance* instance, int64_t count,
                                      const repack_options* options, repack_control* control,
                                      REPACK_OUT repack_result** result, repack_error* error);

/**
 * Like repack_fit_diameter, but looks for the smallest sheet of the instance's shape: round, or a rectangle
 * whose sides are in the same ratio. It must have no outline or keep-out; repack_result_size gives the
 * answer.
 */
REPACK_API repack_code repack_fit_size(const repack_instance* instance, int64_t count,
                                       const repack_options* options, repack_control* control,
                                       REPACK_OUT repack_result** result, repack_error* error);

/*
 * ---- Results
 * The disks of a result are the given ones in their order, then the new ones.
 */

/** Releases a result. */
REPACK_API void repack_result_free(repack_result* result);

/** Gets the answer to the question. */
REPACK_API repack_code repack_result_status(const repack_result* result, REPACK_OUT repack_status* status,
                                            repack_error* error);

/** Gets why the run ended. */
REPACK_API repack_code repack_result_stop(const repack_result* result, REPACK_OUT repack_stop* stop,
                                          repack_error* error);

/** Gets the number of new disks. */
REPACK_API repack_code repack_result_added(const repack_result* result, REPACK_OUT int64_t* added,
                                           repack_error* error);

/** Gets the number of given disks that moved. */
REPACK_API repack_code repack_result_moved(const repack_result* result, REPACK_OUT int64_t* moved,
                                           repack_error* error);

/** Gets a proven bound: no layout within the move budget adds more. */
REPACK_API repack_code repack_result_added_upper_bound(const repack_result* result, REPACK_OUT int64_t* bound,
                                                       repack_error* error);

/** Gets a proven bound: no layout adds the disks that were asked for with fewer moves. */
REPACK_API repack_code repack_result_moved_lower_bound(const repack_result* result, REPACK_OUT int64_t* bound,
                                                       repack_error* error);

/** Gets how long the run took. */
REPACK_API repack_code repack_result_seconds(const repack_result* result, REPACK_OUT repack_seconds* seconds,
                                             repack_error* error);

/** Gets the time until the layout was found. */
REPACK_API repack_code repack_result_found_after(const repack_result* result,
                                                 REPACK_OUT repack_seconds* seconds, repack_error* error);

/** Gets the area of all disks over that of the sheet. */
REPACK_API repack_code repack_result_yield(const repack_result* result, REPACK_OUT double* fraction,
                                           repack_error* error);

/** Gets the tolerance t. The layout breaks no distance by more than t; the proofs allow for t / 2. */
REPACK_API repack_code repack_result_tolerance(const repack_result* result, REPACK_OUT double* tolerance,
                                               repack_error* error);

/** Gets the width and height of the layout's sheet. */
REPACK_API repack_code repack_result_size(const repack_result* result, REPACK_OUT double* width,
                                          REPACK_OUT double* height, repack_error* error);

/** Gets the diameter of the layout's disks, or if they differ, of those that state none in a file. */
REPACK_API repack_code repack_result_diameter(const repack_result* result, REPACK_OUT double* diameter,
                                              repack_error* error);

/** Gets the gap between the layout's disks. */
REPACK_API repack_code repack_result_gap(const repack_result* result, REPACK_OUT double* gap,
                                         repack_error* error);

/** Gets the number of disks, given and new. */
REPACK_API repack_code repack_result_disk_count(const repack_result* result, REPACK_OUT int64_t* count,
                                                repack_error* error);

/** Copies the centres of all disks. Fails if `capacity` is below the number of disks. */
REPACK_API repack_code repack_result_disks(const repack_result* result, REPACK_OUT_ARRAY(2) double* centers,
                                           int64_t capacity, repack_error* error);

/** Copies the kind of each disk. Fails if `capacity` is below the number of disks. */
REPACK_API repack_code repack_result_disk_kinds(const repack_result* result,
                                                REPACK_OUT_ARRAY(1) repack_disk_kind* kinds, int64_t capacity,
                                                repack_error* error);

/**
 * Copies where each disk came from: its old centre if it moved, and else its present one.
 * Fails if `capacity` is below the number of disks.
 */
REPACK_API repack_code repack_result_disks_from(const repack_result* result,
                                                REPACK_OUT_ARRAY(2) double* centers, int64_t capacity,
                                                repack_error* error);

/** Gets the id of one disk; empty if it has none or is new. */
REPACK_API repack_code repack_result_disk_id(const repack_result* result, int64_t disk,
                                             REPACK_OUT const char** id, repack_error* error);

/** Copies the ids of all disks, given and new, to a new buffer, as repack_instance_disk_ids does. */
REPACK_API repack_code repack_result_disk_ids(const repack_result* result, REPACK_OUT repack_buffer** buffer,
                                              repack_error* error);

/** Copies the diameter of each disk. Fails if `capacity` is below the number of disks. */
REPACK_API repack_code repack_result_disk_diameters(const repack_result* result,
                                                    REPACK_OUT_ARRAY(1) double* diameters, int64_t capacity,
                                                    repack_error* error);

/** Copies the names of all disks to a new buffer, as repack_instance_disk_names does. A new one has its
 * part's. */
REPACK_API repack_code repack_result_disk_names(const repack_result* result,
                                                REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Copies the index of each disk's part: REPACK_NO_PART for a given disk, and for all if there was no order.
 * Fails if `capacity` is below the number of disks.
 */
REPACK_API repack_code repack_result_disk_parts(const repack_result* result,
                                                REPACK_OUT_ARRAY(1) int64_t* parts, int64_t capacity,
                                                repack_error* error);

/** Gets the number of parts of the order; 0 if there was none. */
REPACK_API repack_code repack_result_part_count(const repack_result* result, REPACK_OUT int64_t* count,
                                                repack_error* error);

/** Like repack_options_parts, and also copies how many of each part were added. */
REPACK_API repack_code repack_result_parts(const repack_result* result, REPACK_OUT_ARRAY(1) double* diameters,
                                           REPACK_OUT_ARRAY(1) int64_t* wanted,
                                           REPACK_OUT_ARRAY(1) int64_t* added, int64_t capacity,
                                           repack_error* error);

/** Gets the name of one part; empty if it has none. */
REPACK_API repack_code repack_result_part_name(const repack_result* result, int64_t part,
                                               REPACK_OUT const char** name, repack_error* error);

/** Gets the number of rows of the trade-off. */
REPACK_API repack_code repack_result_tradeoff_count(const repack_result* result, REPACK_OUT int64_t* count,
                                                    repack_error* error);

/**
 * Copies the trade-off: `added[i]` disks were found to fit with `moves[i]` moves. It starts at 0 moves,
 * and both columns rise. Fails if `capacity` is below the number of rows.
 */
REPACK_API repack_code repack_result_tradeoff(const repack_result* result, REPACK_OUT_ARRAY(1) int64_t* moves,
                                              REPACK_OUT_ARRAY(1) int64_t* added, int64_t capacity,
                                              repack_error* error);

/** Gets the number of steps. It is 0 if nothing moves, as any order will then do. */
REPACK_API repack_code repack_result_step_count(const repack_result* result, REPACK_OUT int64_t* count,
                                                repack_error* error);

/**
 * Copies the work in an order that one gripper can follow: each step's action, and the index of its disk.
 * Fails if `capacity` is below the number of steps.
 */
REPACK_API repack_code repack_result_steps(const repack_result* result,
                                           REPACK_OUT_ARRAY(1) repack_action* actions,
                                           REPACK_OUT_ARRAY(1) int64_t* disks, int64_t capacity,
                                           repack_error* error);

/**
 * Writes the steps to a new buffer in English, one a line: "slide A2 by 14 mm right, to (81, 25)". Where
 * nothing moves, each line places a new disk instead. It writes the first `most` lines, or all for
 * REPACK_UNLIMITED. The wording is for people, and may change between releases.
 */
REPACK_API repack_code repack_result_instructions(const repack_result* result, int64_t most,
                                                  REPACK_OUT repack_buffer** buffer, repack_error* error);

/** Gets the number of rows of the set-out: 0 unless rows were asked for, and there is a new disk. */
REPACK_API repack_code repack_result_row_count(const repack_result* result, REPACK_OUT int64_t* count,
                                               repack_error* error);

/**
 * Gets the centre of the first new disk, the angle of the rows, and the step along them; all 0 if there are
 * no rows. The angle is in degrees counterclockwise from x, above -90 and up to 90.
 */
REPACK_API repack_code repack_result_set_out(const repack_result* result, REPACK_OUT double* x,
                                             REPACK_OUT double* y, REPACK_OUT double* angle,
                                             REPACK_OUT double* step, repack_error* error);

/**
 * Copies the rows, in the order of the new disks. A row is `counts[i]` disks that follow each other one step
 * apart, so a line that something breaks has several. `places[i]` is how far its line is above the first
 * centre, or to the right if the lines are upright. `offsets[i]` is how far along the line its first disk is
 * from that centre. Fails if `capacity` is below the number of rows.
 */
REPACK_API repack_code repack_result_rows(const repack_result* result, REPACK_OUT_ARRAY(1) double* places,
                                          REPACK_OUT_ARRAY(1) double* offsets,
                                          REPACK_OUT_ARRAY(1) int64_t* counts, int64_t capacity,
                                          repack_error* error);

/** Gets what is proven and by which argument, in plain sentences, one a line. May be empty. */
REPACK_API repack_code repack_result_proof(const repack_result* result, REPACK_OUT const char** proof,
                                           repack_error* error);

/** Gets the number of warnings that the run gave. Those from reading stay with the instance. */
REPACK_API repack_code repack_result_warning_count(const repack_result* result, REPACK_OUT int64_t* count,
                                                   repack_error* error);

/** Gets one warning that the run gave. */
REPACK_API repack_code repack_result_warning(const repack_result* result, int64_t index,
                                             REPACK_OUT const char** warning, repack_error* error);

/** Makes an instance of the result's layout, with its sheet, locks, ids, sizes and names, and its tolerance
 * stated. */
REPACK_API repack_code repack_result_to_instance(const repack_result* result,
                                                 REPACK_OUT repack_instance** instance, repack_error* error);

/*
 * ---- Plans
 * A `source` names a sheet in messages and files. All have one unit, and without an order one diameter.
 */

/** Makes an inventory with nothing in it. */
REPACK_API repack_code repack_inventory_new(REPACK_OUT repack_inventory** inventory, repack_error* error);

/** Makes an independent copy, which shares the sheets' disks. */
REPACK_API repack_code repack_inventory_clone(const repack_inventory* inventory,
                                              REPACK_OUT repack_inventory** clone, repack_error* error);

/** Releases an inventory. */
REPACK_API void repack_inventory_free(repack_inventory* inventory);

/** Appends a sheet that is at hand, with its disks. It costs nothing. */
REPACK_API repack_code repack_inventory_add_sheet(repack_inventory* inventory,
                                                  const repack_instance* instance, const char* source,
                                                  repack_error* error);

/**
 * Appends a kind of sheet that can be bought, which must have no disks. `cost` is 0 or more for each, or
 * REPACK_COST_BY_AREA. `available` is 0 or more, or REPACK_UNLIMITED.
 */
REPACK_API repack_code repack_inventory_add_stock(repack_inventory* inventory,
                                                  const repack_instance* instance, const char* source,
                                                  double cost, int64_t available, repack_error* error);

/**
 * Adds the disks of repack_options_set_add, or of an order, over the inventory: at the least cost, and then
 * with the fewest moves. The move budget is shared, and a disk stays on its sheet. Besides those two, only
 * the limits, the threads, the seed and the callback may be set. `control` may be NULL.
 */
REPACK_API repack_code repack_inventory_plan(const repack_inventory* inventory, const repack_options* options,
                                             repack_control* control, REPACK_OUT repack_plan** plan,
                                             repack_error* error);

/** Releases a plan. */
REPACK_API void repack_plan_free(repack_plan* plan);

/** Gets the answer. `optimal` is proven: no plan costs less, and none of that cost moves fewer. */
REPACK_API repack_code repack_plan_status(const repack_plan* plan, REPACK_OUT repack_status* status,
                                          repack_error* error);

/** Gets why the run ended. */
REPACK_API repack_code repack_plan_stop(const repack_plan* plan, REPACK_OUT repack_stop* stop,
                                        repack_error* error);

/** Gets the number of new disks on all sheets. */
REPACK_API repack_code repack_plan_added(const repack_plan* plan, REPACK_OUT int64_t* added,
                                         repack_error* error);

/** Gets the number of given disks that moved, on all sheets. */
REPACK_API repack_code repack_plan_moved(const repack_plan* plan, REPACK_OUT int64_t* moved,
                                         repack_error* error);

/** Gets the cost of the sheets to buy. */
REPACK_API repack_code repack_plan_cost(const repack_plan* plan, REPACK_OUT double* cost,
                                        repack_error* error);

/** Gets a proven bound: no plan that adds all the disks costs less. */
REPACK_API repack_code repack_plan_cost_lower_bound(const repack_plan* plan, REPACK_OUT double* bound,
                                                    repack_error* error);

/** Gets how long the run took. */
REPACK_API repack_code repack_plan_seconds(const repack_plan* plan, REPACK_OUT repack_seconds* seconds,
                                           repack_error* error);

/** Gets the time until the plan was found. */
REPACK_API repack_code repack_plan_found_after(const repack_plan* plan, REPACK_OUT repack_seconds* seconds,
                                               repack_error* error);

/** Gets a sentence, one a line, for each part of the order that is proven to fit on no sheet. May be empty.
 */
REPACK_API repack_code repack_plan_proof(const repack_plan* plan, REPACK_OUT const char** proof,
                                         repack_error* error);

/** Gets the number of sheets: all given ones in their order, then those to buy. */
REPACK_API repack_code repack_plan_sheet_count(const repack_plan* plan, REPACK_OUT int64_t* count,
                                               repack_error* error);

/** Makes a result of one sheet. */
REPACK_API repack_code repack_plan_sheet(const repack_plan* plan, int64_t sheet,
                                         REPACK_OUT repack_result** result, repack_error* error);

/** Gets the source of one sheet. */
REPACK_API repack_code repack_plan_sheet_source(const repack_plan* plan, int64_t sheet,
                                                REPACK_OUT const char** source, repack_error* error);

/** Gets which of the inventory's kinds of stock a sheet is, and its cost: -1 and 0 for a given one. */
REPACK_API repack_code repack_plan_sheet_stock(const repack_plan* plan, int64_t sheet,
                                               REPACK_OUT int64_t* stock, REPACK_OUT double* cost,
                                               repack_error* error);

/** Gets the number of parts of the order; 0 if there was none. */
REPACK_API repack_code repack_plan_part_count(const repack_plan* plan, REPACK_OUT int64_t* count,
                                              repack_error* error);

/** Like repack_options_parts, and also copies how many of each part were added, on all sheets. */
REPACK_API repack_code repack_plan_parts(const repack_plan* plan, REPACK_OUT_ARRAY(1) double* diameters,
                                         REPACK_OUT_ARRAY(1) int64_t* wanted,
                                         REPACK_OUT_ARRAY(1) int64_t* added, int64_t capacity,
                                         repack_error* error);

/** Gets the name of one part; empty if it has none. */
REPACK_API repack_code repack_plan_part_name(const repack_plan* plan, int64_t part,
                                             REPACK_OUT const char** name, repack_error* error);

/* ---- Checking */

/** Judges a layout as it stands. Disks that overlap or leave the sheet are reported, and are no failure. */
REPACK_API repack_code repack_check(const repack_instance* instance, REPACK_OUT repack_report** report,
                                    repack_error* error);

/** Releases a report. */
REPACK_API void repack_report_free(repack_report* report);

/** Gets whether the layout keeps every distance, within the tolerance. */
REPACK_API repack_code repack_report_valid(const repack_report* report, REPACK_OUT repack_flag* valid,
                                           repack_error* error);

/** Gets the disks at fault and by how much, as a sentence; empty if the layout is valid. */
REPACK_API repack_code repack_report_fault(const repack_report* report, REPACK_OUT const char** fault,
                                           repack_error* error);

/** Gets the number of faults: 0 if the layout is valid, and at most 100,000. */
REPACK_API repack_code repack_report_fault_count(const repack_report* report, REPACK_OUT int64_t* count,
                                                 repack_error* error);

/**
 * Copies the faults, the worst first. `disks` has two indices for each: of two disks that overlap, or of one
 * disk and then -1. That one enters the keep-out of index `keep_outs[i]`, or if that is -1, leaves the sheet.
 * `amounts[i]` is by how much the distance is broken. Fails if `capacity` is below the number of faults.
 */
REPACK_API repack_code repack_report_faults(const repack_report* report, REPACK_OUT_ARRAY(2) int64_t* disks,
                                            REPACK_OUT_ARRAY(1) int64_t* keep_outs,
                                            REPACK_OUT_ARRAY(1) double* amounts, int64_t capacity,
                                            repack_error* error);

/** Gets one of the faults in words. */
REPACK_API repack_code repack_report_fault_text(const repack_report* report, int64_t index,
                                                REPACK_OUT const char** text, repack_error* error);

/** Gets the tolerance that applies. */
REPACK_API repack_code repack_report_tolerance(const repack_report* report, REPACK_OUT double* tolerance,
                                               repack_error* error);

/** Gets the most by which any distance is broken; 0 if none is. */
REPACK_API repack_code repack_report_worst_overlap(const repack_report* report, REPACK_OUT double* overlap,
                                                   repack_error* error);

/** Gets the area of the disks over that of the sheet. */
REPACK_API repack_code repack_report_density(const repack_report* report, REPACK_OUT double* density,
                                             repack_error* error);

/** Gets a number of disks that can surely be added with no move; 0 if the layout is not valid. */
REPACK_API repack_code repack_report_free_places(const repack_report* report, REPACK_OUT int64_t* count,
                                                 repack_error* error);

/** Gets a proven bound: no more can be added with no move. 0 if the layout is not valid. */
REPACK_API repack_code repack_report_added_upper_bound(const repack_report* report, REPACK_OUT int64_t* bound,
                                                       repack_error* error);

/** Gets the number of warnings that the check gave. */
REPACK_API repack_code repack_report_warning_count(const repack_report* report, REPACK_OUT int64_t* count,
                                                   repack_error* error);

/** Gets one warning that the check gave. */
REPACK_API repack_code repack_report_warning(const repack_report* report, int64_t index,
                                             REPACK_OUT const char** warning, repack_error* error);

/*
 * ---- Reading
 * A setter takes what the instance's setter of the same name takes. An option that does not apply to the
 * format that is read gives a warning. Of two options that stand in place of each other, the later holds.
 * The file's numbers pass through dpi, scale, units and to_units, in that order. The lengths of other options
 * are never scaled. They are in `units` if that is set, and else in the unit that the instance ends up with.
 */

/** Makes read options that override nothing. */
REPACK_API repack_code repack_read_options_new(REPACK_OUT repack_read_options** options, repack_error* error);

/** Makes an independent copy. */
REPACK_API repack_code repack_read_options_clone(const repack_read_options* options,
                                                 REPACK_OUT repack_read_options** clone, repack_error* error);

/** Releases read options. */
REPACK_API void repack_read_options_free(repack_read_options* options);

/** Overrides the sheet's width and height, and makes it not round. The file may then lack a sheet. */
REPACK_API repack_code repack_read_options_set_size(repack_read_options* options, double width, double height,
                                                    repack_error* error);

/** Overrides the sheet with a round one, `diameter` across, in place of repack_read_options_set_size. */
REPACK_API repack_code repack_read_options_set_round_sheet(repack_read_options* options, double diameter,
                                                           repack_error* error);

/** Overrides the lower left corner of the sheet's rectangle. */
REPACK_API repack_code repack_read_options_set_origin(repack_read_options* options, double x, double y,
                                                      repack_error* error);

/** Overrides the name of the unit, with a warning if the file states another. Nothing is rescaled. */
REPACK_API repack_code repack_read_options_set_units(repack_read_options* options, const char* units,
                                                     repack_error* error);

/** Converts the instance to the unit of this name. The file, or the option for that, must state a unit. */
REPACK_API repack_code repack_read_options_set_to_units(repack_read_options* options, const char* units,
                                                        repack_error* error);

/** Multiplies the file's lengths by this factor, which is above 0. */
REPACK_API repack_code repack_read_options_set_scale(repack_read_options* options, double factor,
                                                     repack_error* error);

/** For an SVG, or a layout that came from one: takes this many px for an inch, and gives lengths in mm. */
REPACK_API repack_code repack_read_options_set_dpi(repack_read_options* options, double dpi,
                                                   repack_error* error);

/**
 * Reads only the unit, into an empty sheet of 1 x 1. This works before the diameter or the sheet is known, so
 * that lengths with units can be converted for the other options.
 */
REPACK_API repack_code repack_read_options_set_units_only(repack_read_options* options, repack_flag only,
                                                          repack_error* error);

/** Overrides the diameter. The file may then lack it. */
REPACK_API repack_code repack_read_options_set_diameter(repack_read_options* options, double diameter,
                                                        repack_error* error);

/** Overrides the gap. */
REPACK_API repack_code repack_read_options_set_gap(repack_read_options* options, double gap,
                                                   repack_error* error);

/** Overrides the margin. */
REPACK_API repack_code repack_read_options_set_margin(repack_read_options* options, double margin,
                                                      repack_error* error);

/** Overrides the most by which disks that stay may break their distances, for measured positions. */
REPACK_API repack_code repack_read_options_set_given_tolerance(repack_read_options* options, double tolerance,
                                                               repack_error* error);

/** Overrides the tolerance. */
REPACK_API repack_code repack_read_options_set_tolerance(repack_read_options* options, double tolerance,
                                                         repack_error* error);

/**
 * Reads a sheet that disks will be fitted to: the file may lack a diameter, and a drawing's circles are
 * keep-outs unless their layers make them disks.
 */
REPACK_API repack_code repack_read_options_set_empty_sheet(repack_read_options* options, repack_flag empty,
                                                           repack_error* error);

/**
 * Sets the sheet's diameter for a file that gives none and has no disks to take it from: above 0. An order
 * needs no diameter, so any of its own will do.
 */
REPACK_API repack_code repack_read_options_set_default_diameter(repack_read_options* options, double diameter,
                                                                repack_error* error);

/** For a plan's JSON or work list: reads the sheet of this number, from 1 as in its files. */
REPACK_API repack_code repack_read_options_set_plan_sheet(repack_read_options* options, int64_t number,
                                                          repack_error* error);

/** For drawings: says what the layer `name` holds. Several layers may have one role. */
REPACK_API repack_code repack_read_options_add_layer(repack_read_options* options, const char* name,
                                                     repack_layer_role role, repack_error* error);

/** For drawings: makes circles of every size disks, each with its own diameter, instead of keep-outs. */
REPACK_API repack_code repack_read_options_set_all_sizes(repack_read_options* options, repack_flag all,
                                                         repack_error* error);

/** For drawings: takes as the sheet the innermost closed outline about this point. */
REPACK_API repack_code repack_read_options_set_sheet_at(repack_read_options* options, double x, double y,
                                                        repack_error* error);

/**
 * For drawings: sets how far boundaries may stray from splines and elliptic arcs, and polygons from any arc:
 * above 0. The default is 1e-4 times the diameter.
 */
REPACK_API repack_code repack_read_options_set_arc_error(repack_read_options* options, double arc_error,
                                                         repack_error* error);

/** For drawings: sets the widest gap between two line ends that still closes an outline: 0 or more. */
REPACK_API repack_code repack_read_options_set_join(repack_read_options* options, double distance,
                                                    repack_error* error);

/** Names the encoding of text that is not Unicode, such as "windows-1251". Empty names none. */
REPACK_API repack_code repack_read_options_set_encoding(repack_read_options* options, const char* encoding,
                                                        repack_error* error);

/**
 * For tables: names the columns by their headings, as in "x=East,y=North,id=Tag". The keys are x, y, id,
 * locked, diameter and radius; a column that is not named is found as usual. Empty names none. Reading checks
 * the list.
 */
REPACK_API repack_code repack_read_options_set_columns(repack_read_options* options, const char* columns,
                                                       repack_error* error);

/** For tables: sets the decimal mark. */
REPACK_API repack_code repack_read_options_set_decimal_mark(repack_read_options* options,
                                                            repack_decimal_mark mark, repack_error* error);

/**
 * Sets a read option from text. `option` is the NAME of a repack_read_options_set_NAME, and `value` is a
 * number, "X,Y", "true" or "false", the name of an enumerator, or the text itself. The size and the round
 * sheet are the option "sheet", as "WxH" or "round:D". The options "sheet_layer", "disk_layer",
 * "locked_layer", "keep_out_layer" and "ignore_layer" give the layer `value` that role.
 */
REPACK_API repack_code repack_read_options_apply_setting(repack_read_options* options, const char* option,
                                                         const char* value, repack_error* error);

/**
 * Writes to a new buffer the value of a read option, as repack_read_options_apply_setting takes it. It is
 * empty if the option is not set. For a role of layers, it has their names, one a line.
 */
REPACK_API repack_code repack_read_options_setting(const repack_read_options* options, const char* option,
                                                   REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Applies all settings of one of the choices of `doubt`, so that reading again settles that doubt. `error`
 * may be `doubt` itself, which then loses its choices.
 */
REPACK_API repack_code repack_read_options_apply_choice(repack_read_options* options,
                                                        const repack_error* doubt, int64_t choice,
                                                        repack_error* error);

/** Reads an instance, or a result as an instance, from a file or a pipe. `options` may be NULL. */
REPACK_API repack_code repack_instance_read_file(const char* path, repack_format format,
                                                 const repack_read_options* options,
                                                 REPACK_OUT repack_instance** instance, repack_error* error);

/** Reads an instance from `size` bytes, which need no terminating zero. `options` may be NULL. */
REPACK_API repack_code repack_instance_read_buffer(REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                                   repack_format format, const repack_read_options* options,
                                                   REPACK_OUT repack_instance** instance,
                                                   repack_error* error);

/*
 * ---- The layers of a drawing
 * Listing them chooses no sheet and no disks, so it also works where reading ends in a doubt.
 */

/** Lists the layers of a DXF or SVG file, as reading with `options` sees them. `options` may be NULL. */
REPACK_API repack_code repack_layers_read_file(const char* path, repack_format format,
                                               const repack_read_options* options,
                                               REPACK_OUT repack_layers** layers, repack_error* error);

/** Like repack_layers_read_file, from `size` bytes. */
REPACK_API repack_code repack_layers_read_buffer(REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                                 repack_format format, const repack_read_options* options,
                                                 REPACK_OUT repack_layers** layers, repack_error* error);

/** Releases a list of layers. */
REPACK_API void repack_layers_free(repack_layers* layers);

/** Gets the number of layers. */
REPACK_API repack_code repack_layers_count(const repack_layers* layers, REPACK_OUT int64_t* count,
                                           repack_error* error);

/** Gets the name of one layer, as repack_read_options_add_layer takes it. */
REPACK_API repack_code repack_layers_name(const repack_layers* layers, int64_t index,
                                          REPACK_OUT const char** name, repack_error* error);

/**
 * Copies, for each layer: whether it is off, frozen or not displayed; the role that the options or its name
 * give it, or REPACK_NO_ROLE; the number of its circles, closed paths and loose lines or curves; and the
 * left, bottom, right and top of the box about those, all 0 if there are none. A layer that reading would
 * leave out, as hidden or as dimensions, is REPACK_LAYER_IGNORED. Fails if `capacity` is below the number of
 * layers.
 */
REPACK_API repack_code repack_layers_contents(const repack_layers* layers,
                                              REPACK_OUT_ARRAY(1) uint8_t* hidden,
                                              REPACK_OUT_ARRAY(1) repack_layer_role* roles,
                                              REPACK_OUT_ARRAY(1) int64_t* shape_counts,
                                              REPACK_OUT_ARRAY(4) double* places, int64_t capacity,
                                              repack_error* error);

/*
 * ---- Reading an order
 * An order is read from a CSV or TSV table of diameter, count and name. Of the read options, the encoding,
 * the decimal mark and the two units apply: a table that states no unit is in `units`, and the diameters are
 * converted to `to_units`, or else to `units`. So set `units` to the instance's unit.
 */

/** Reads an order of one part or more from a file or a pipe. `options` may be NULL. */
REPACK_API repack_code repack_order_read_file(const char* path, const repack_read_options* options,
                                              REPACK_OUT repack_order** order, repack_error* error);

/** Like repack_order_read_file, from `size` bytes. */
REPACK_API repack_code repack_order_read_buffer(REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                                const repack_read_options* options,
                                                REPACK_OUT repack_order** order, repack_error* error);

/** Releases an order. */
REPACK_API void repack_order_free(repack_order* order);

/** Gets the number of parts. */
REPACK_API repack_code repack_order_part_count(const repack_order* order, REPACK_OUT int64_t* count,
                                               repack_error* error);

/** Copies the parts, as repack_options_parts does. */
REPACK_API repack_code repack_order_parts(const repack_order* order, REPACK_OUT_ARRAY(1) double* diameters,
                                          REPACK_OUT_ARRAY(1) int64_t* wanted, int64_t capacity,
                                          repack_error* error);

/** Gets the name of one part; empty if it has none. */
REPACK_API repack_code repack_order_part_name(const repack_order* order, int64_t part,
                                              REPACK_OUT const char** name, repack_error* error);

/** Gets the unit of the diameters; empty if neither the table nor the options state one. */
REPACK_API repack_code repack_order_units(const repack_order* order, REPACK_OUT const char** units,
                                          repack_error* error);

/** Gets the number of warnings that reading the order gave. */
REPACK_API repack_code repack_order_warning_count(const repack_order* order, REPACK_OUT int64_t* count,
                                                  repack_error* error);

/** Gets one warning that reading the order gave. */
REPACK_API repack_code repack_order_warning(const repack_order* order, int64_t index,
                                            REPACK_OUT const char** warning, repack_error* error);

/*
 * ---- Reading a saved answer
 * The JSON of a result or a plan reads back whole, so that its cut file or job sheet can be written later.
 * Each layout is verified again, and one that disagrees with its counts or steps is refused. Nothing is
 * proven again: the statuses and the bounds are the file's word.
 */

/** Reads the JSON of a result from a file or a pipe. */
REPACK_API repack_code repack_result_read_file(const char* path, REPACK_OUT repack_result** result,
                                               repack_error* error);

/** Like repack_result_read_file, from `size` bytes. */
REPACK_API repack_code repack_result_read_buffer(REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                                 REPACK_OUT repack_result** result, repack_error* error);

/** Reads the JSON of a plan from a file or a pipe. Its kinds of stock are numbered as they first appear. */
REPACK_API repack_code repack_plan_read_file(const char* path, REPACK_OUT repack_plan** plan,
                                             repack_error* error);

/** Like repack_plan_read_file, from `size` bytes. */
REPACK_API repack_code repack_plan_read_buffer(REPACK_IN_ARRAY(1) const char* data, int64_t size,
                                               REPACK_OUT repack_plan** plan, repack_error* error);

/*
 * ---- Writing
 * A file is replaced whole or not at all. A device or a pipe, such as /dev/stdout, is written directly.
 */

/** Writes an instance to a file. */
REPACK_API repack_code repack_instance_write_file(const repack_instance* instance, const char* path,
                                                  repack_format format, repack_error* error);

/** Writes an instance to a new buffer. `format` cannot be REPACK_FORMAT_AUTO. */
REPACK_API repack_code repack_instance_write_buffer(const repack_instance* instance, repack_format format,
                                                    REPACK_OUT repack_buffer** buffer, repack_error* error);

/** Writes a result to a file. */
REPACK_API repack_code repack_result_write_file(const repack_result* result, const char* path,
                                                repack_format format, repack_error* error);

/** Writes a result to a new buffer. `format` cannot be REPACK_FORMAT_AUTO. */
REPACK_API repack_code repack_result_write_buffer(const repack_result* result, repack_format format,
                                                  REPACK_OUT repack_buffer** buffer, repack_error* error);

/** Writes a plan to a file: JSON, a job sheet in HTML, or a work list in CSV or TSV. For drawings, write its
 * sheets. */
REPACK_API repack_code repack_plan_write_file(const repack_plan* plan, const char* path, repack_format format,
                                              repack_error* error);

/** Writes a plan to a new buffer. `format` cannot be REPACK_FORMAT_AUTO. */
REPACK_API repack_code repack_plan_write_buffer(const repack_plan* plan, repack_format format,
                                                REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Writes a file for a cutter: the new disks alone, as circles at true scale, on a page the size of the sheet.
 * `format` is REPACK_FORMAT_SVG, REPACK_FORMAT_DXF (R12), or REPACK_FORMAT_AUTO for the path's ending.
 * Lengths are converted to inches if the sheet's unit is in, ft or the like, and else to millimetres. With no
 * unit, or one that is not known, they are taken for millimetres.
 */
REPACK_API repack_code repack_result_write_cut_file(const repack_result* result, const char* path,
                                                    repack_format format, repack_error* error);

/** Writes a file for a cutter to a new buffer. `format` cannot be REPACK_FORMAT_AUTO. */
REPACK_API repack_code repack_result_write_cut_buffer(const repack_result* result, repack_format format,
                                                      REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Writes to a new buffer what the person at the cutter must know and a cut in `format` cannot say, such as
 * the unit that was assumed: plain sentences, one a line. May be empty.
 */
REPACK_API repack_code repack_result_cut_notes(const repack_result* result, repack_format format,
                                               REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Writes to a new buffer the warning that a cut's true size is a guess, with the size that was taken. It is
 * empty if there is no guess, and else also the first of the cut's notes.
 */
REPACK_API repack_code repack_result_cut_warning(const repack_result* result,
                                                 REPACK_OUT repack_buffer** buffer, repack_error* error);

/**
 * Writes the certificate that repack_options_set_certify asked for: one JSON file with the instance, the
 * claim, the layout and the proof, which the program repack-verify checks. Only the result that repack_solve
 * returns has one.
 */
REPACK_API repack_code repack_result_write_certificate_file(const repack_result* result, const char* path,
                                                            repack_error* error);

/** Writes the certificate to a new buffer. */
REPACK_API repack_code repack_result_write_certificate_buffer(const repack_result* result,
                                                              REPACK_OUT repack_buffer** buffer,
                                                              repack_error* error);

/** Releases a buffer. */
REPACK_API void repack_buffer_free(repack_buffer* buffer);

/** Gets the bytes, which belong to the buffer. A zero follows them, which `size` does not count. */
REPACK_API repack_code repack_buffer_data(const repack_buffer* buffer, REPACK_OUT_BYTES const char** data,
                                          REPACK_OUT int64_t* size, repack_error* error);

#ifdef __cplusplus
} /* extern "C" */
#endif

#endif /* REPACK_H */
