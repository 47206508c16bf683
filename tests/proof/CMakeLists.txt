repack_add_gtest(proof_test
  agreement_test.cpp area_bound_test.cpp arena_test.cpp audit_test.cpp clusters_test.cpp cursor_test.cpp
  enclosure_test.cpp independent_set_test.cpp planted.cpp planted_test.cpp progress_test.cpp round_test.cpp
  shaped_room_test.cpp shifting_test.cpp sieve_test.cpp sounding_test.cpp squares_test.cpp strip_bound_test.cpp
  strips_test.cpp symmetry_test.cpp tent_matrix_test.cpp tent_test.cpp tenting_test.cpp ties_test.cpp
  tight_patterns.cpp universal_family_test.cpp upright_test.cpp)

if(TARGET repack_tiles)
  target_sources(proof_test PRIVATE tiles_test.cpp)
  target_link_libraries(proof_test PRIVATE repack_tiles)
endif()

# This test's work is its own brute force, which is too slow unoptimised.
if(REPACK_SANITIZE MATCHES "address")
  set_source_files_properties(universal_family_test.cpp PROPERTIES COMPILE_OPTIONS -O1)
endif()
