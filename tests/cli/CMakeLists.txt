# These tests use POSIX signals and terminals.
if(NOT TARGET repack_cli OR WIN32)
  return()
endif()

# The tests cli.<name>, of the modules test_<name>.py in `folder`. They all import harness.py from this folder.
function(repack_add_cli_tests python folder)
  set(environment "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}" "REPACK=$<TARGET_FILE:repack_cli>"
    "REPACK_SHARED_DIR=${REPACK_SHARED_DIR}" "REPACK_SANITIZE=${REPACK_SANITIZE}")
  foreach(name ${ARGN})
    add_test(NAME cli.${name} COMMAND "${python}" -B -m unittest test_${name}
             WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
    set_tests_properties(cli.${name} PROPERTIES
      ENVIRONMENT "${environment}" LABELS cli TIMEOUT 900 SKIP_REGULAR_EXPRESSION "OK \\(skipped=")
  endforeach()
endfunction()

repack_add_cli_tests("${Python3_EXECUTABLE}" .
  bad_input boundaries check_convert errors fit measured plan reference_cases rows_and_steps shapes solve summary
  order terminal units)
repack_add_cli_tests("${Python3_EXECUTABLE}" . certificates job_sheet keep_result plan_order)
repack_add_cli_tests("${Python3_EXECUTABLE}" svg svg svg_features svg_files svg_reading svg_shapes)
repack_add_cli_tests("${Python3_EXECUTABLE}" table
  columns csv_encodings csv_reading csv_work_list packomania placement_lists)

# Debian's ezdxf serves Debian's Python, which need not be the first on the path.
execute_process(COMMAND "${Python3_EXECUTABLE}" -c "import ezdxf" RESULT_VARIABLE lacks_ezdxf OUTPUT_QUIET ERROR_QUIET)
if(lacks_ezdxf AND EXISTS /usr/bin/python3)
  set(ezdxf_python /usr/bin/python3)
else()
  set(ezdxf_python "${Python3_EXECUTABLE}")
endif()
repack_add_cli_tests("${ezdxf_python}" . cut)
repack_add_cli_tests("${ezdxf_python}" dxf
  as_drawn doubts dxf_choice dxf_curves dxf_features dxf_files dxf_flaws dxf_plates dxf_shapes dxf_writing)

if(TARGET repack_reduce)
  repack_add_python_test(reduce "REPACK=$<TARGET_FILE:repack_cli>" "REPACK_REDUCE=$<TARGET_FILE:repack_reduce>")
endif()
