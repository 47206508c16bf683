// Every option of repack_options and repack_read_options, declared once, in the manner of CaDiCaL's table.
// capi/options.cpp derives the C setters and their range checks from it, and cli/flags the command's flags,
// their parsing and their help. It is pure data and includes nothing, so that the command may include it.
// tests/project/test_options.py holds repack.h and the manual to it.
//
// The columns of an entry:
//   name     The field of Question or ReadOptions. The setter is repack_[read_]options_set_NAME.
//   type     How the value is passed in C, and how it is written in a flag:
//              switch                      0 or not; the flag takes no value
//              int32, int64, uint64        a whole number
//              move_budget                 an int64; the flag also takes "all"
//              real                        a number without a unit
//              factor                      a real; the flag also takes a fraction
//              seconds                     a number; the flag also takes "inf"
//              length                      a finite number, in the sheet's unit; the flag may name another
//              point                       two lengths, X,Y
//              text                        UTF-8
//              method, rows, decimal_mark  a value of that enumeration; the flag takes its name
//   range    Which numbers the setter accepts: a function of the namespace `range` in capi/options.cpp.
//   noun     What the setter's error message calls the value.
//   default  What --help shows in parentheses, if anything. The field's initialiser is what takes effect.
//   group    Where --help lists the flag: a FlagGroup of cli/flags/option_flags.h.
//   flag, the name of its value, and its line of help.
//
// A setter that fills several fields or a list, such as repack_read_options_set_size, is written by hand.
#pragma once

// clang-format off
#define REPACK_QUESTION_OPTIONS(OPTION) \
  OPTION(add, int64, disk_count, "the number to add", "as many as possible", \
         kQuestion, "--add", "K", "Add exactly K disks") \
  OPTION(moves, move_budget, not_negative, "moves", "0; all with --minimize-moves", \
         kQuestion, "--moves", "H|all", "Move at most H disks") \
  OPTION(minimize_moves, switch, any, "", "", \
         kQuestion, "--minimize-moves", "", "Move as few as possible; needs --add") \
  OPTION(epsilon, real, fraction, "epsilon", "0", \
         kMethod, "--epsilon", "E", "Stop once 1-E of the most is proven to be added") \
  OPTION(method, method, any, "method", "auto", \
         kMethod, "--method", "NAME", "auto, search, exact or color-coding") \
  OPTION(rows, rows, any, "rows", "", \
         kQuestion, "--rows", "x|y|any", "Lay the new disks in straight rows; nothing moves") \
  OPTION(certify, switch, any, "", "", \
         kNoFlag, "", "", "") \
  OPTION(time_limit, seconds, not_negative, "the time limit", "10", \
         kEffort, "--time-limit", "SECONDS", "Stop after this long; inf is no limit") \
  OPTION(stall_limit, seconds, not_negative, "the stall limit", "", \
         kEffort, "--stall-limit", "SECONDS", "Stop after this long without a better layout") \
  OPTION(work_limit, int64, work_units, "the work limit", "", \
         kEffort, "--work-limit", "N", "Stop after N units of about 1 us; unlike time, reproducible") \
  OPTION(threads, int32, thread_count, "threads", "one for each core", \
         kEffort, "--threads", "N", "Threads to use") \
  OPTION(seed, uint64, any, "", "1", \
         kEffort, "--seed", "N", "Seed of the random choices")

#define REPACK_READ_OPTIONS(OPTION) \
  OPTION(diameter, length, positive, "diameter", "", \
         kSheet, "--diameter", "D", "Diameter of every disk") \
  OPTION(gap, length, not_negative, "gap", "0", \
         kSheet, "--gap", "G", "Least distance between disks, edge to edge") \
  OPTION(margin, length, any, "margin", "0", \
         kSheet, "--margin", "M", "Least distance to the edge; below 0 is overhang") \
  OPTION(tolerance, length, not_negative, "tolerance", "automatic", \
         kSheet, "--tolerance", "T", "Most by which a distance may be broken") \
  OPTION(given_tolerance, length, not_negative, "given_tolerance", "0", \
         kSheet, "--given-tolerance", "E", "The same for disks that stay, if their places were measured") \
  OPTION(origin, point, any, "the origin", "0,0", \
         kShape, "--origin", "X,Y", "Lower left corner of the sheet's rectangle") \
  OPTION(units, text, any, "units", "", \
         kShape, "--units", "NAME", "Name of the unit, such as mm; nothing is rescaled") \
  OPTION(to_units, text, any, "to_units", "", \
         kShape, "--to-units", "NAME", "Convert all lengths to this unit") \
  OPTION(scale, factor, positive, "scale", "", \
         kReading, "--scale", "F", "Multiply the file's lengths by F, such as 10 or 1/8") \
  OPTION(dpi, real, positive, "dpi", "", \
         kReading, "--dpi", "N", "Read an SVG's px as 1/N inch, in mm") \
  OPTION(units_only, switch, any, "", "", \
         kNoFlag, "", "", "") \
  OPTION(encoding, text, any, "encoding", "", \
         kReading, "--encoding", "NAME", "Of text that is not Unicode, such as windows-1251") \
  OPTION(decimal_mark, decimal_mark, any, "mark", "auto", \
         kReading, "--decimal", "MARK", "Of a table's numbers: auto, point or comma") \
  OPTION(columns, text, any, "columns", "", \
         kReading, "--columns", "x=NAME,y=NAME", "A table's headings; also id, locked, name, diameter, radius") \
  OPTION(plan_sheet, int64, from_one, "a plan's sheets", "", \
         kReading, "--plan-sheet", "N", "Read this sheet of a plan's JSON or work list, from 1") \
  OPTION(all_sizes, switch, any, "", "", \
         kDrawings, "--all-sizes", "", "Circles of every size are disks, not keep-outs") \
  OPTION(sheet_at, point, any, "the point", "", \
         kDrawings, "--sheet-at", "X,Y", "The sheet is the innermost outline about this point") \
  OPTION(join, length, not_negative, "the distance to join", "", \
         kDrawings, "--join", "DISTANCE", "Widest gap between line ends that still closes an outline") \
  OPTION(arc_error, length, positive, "arc_error", "diameter/10000", \
         kDrawings, "--arc-error", "E", "Follow splines and ellipses within this") \
  OPTION(default_diameter, length, positive, "default_diameter", "", \
         kNoFlag, "", "", "") \
  OPTION(empty_sheet, switch, any, "", "", \
         kNoFlag, "", "", "")
// clang-format on
