repack_add_fixtures_test(python "${CMAKE_COMMAND}" -E env "PYTHONPATH=${PROJECT_BINARY_DIR}/python" PYTHONUTF8=1
  "${Python3_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/fixtures.py")

foreach(name api runs)
  repack_add_python_test(${name} "PYTHONPATH=${PROJECT_BINARY_DIR}/python" MALLOC_PERTURB_=165)
endforeach()

# Debian's NumPy serves Debian's Python, which need not be the first on the path.
find_program(REPACK_NUMPY_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH)
if(REPACK_NUMPY_PYTHON)
  add_test(NAME python.numpy COMMAND "${REPACK_NUMPY_PYTHON}" -B -m unittest test_numpy
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(python.numpy PROPERTIES LABELS python ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()
