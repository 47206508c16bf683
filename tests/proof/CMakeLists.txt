repack_add_gtest(proof_test
  agreement_test.cpp
  bounds_test.cpp
  planted.cpp
  planted_test.cpp
  progress_test.cpp
  squares_test.cpp
  strips_test.cpp
  tight_patterns.cpp
  branch_and_prune/branching_problem_test.cpp
  branch_and_prune/cursor_test.cpp
  branch_and_prune/sectors_test.cpp
  branch_and_prune/symmetry_test.cpp
  branch_and_prune/float_filter/float_filter_test.cpp
  branch_and_prune/float_filter/portable_contraction.cpp
  combinatorics/connected_sets_test.cpp
  combinatorics/independent_set_test.cpp
  combinatorics/universal_family_test.cpp
  free_space/enclosure_test.cpp
  free_space/shaped_free_space_test.cpp
  lp_bound/lp_bound_test.cpp
  lp_bound/certify/certified_dual_test.cpp
  lp_bound/certify/least_coverage_test.cpp
  lp_bound/certify/tent_test.cpp
  lp_bound/heuristic/tent_matrix_test.cpp
  moves/sparse_links_test.cpp
  order/order_prover_test.cpp
  order/planted_order_test.cpp
  sheet_bounds/oriented_box_test.cpp
  sheet_bounds/strip_bound_test.cpp
  value/area_bound_test.cpp
  value/shifting_test.cpp)

set_source_files_properties(branch_and_prune/float_filter/portable_contraction.cpp PROPERTIES
  COMPILE_DEFINITIONS REPACK_PORTABLE_KERNELS COMPILE_OPTIONS -O2)

if(TARGET repack_tiles)
  target_sources(proof_test PRIVATE tiles_test.cpp)
  target_link_libraries(proof_test PRIVATE repack_tiles)
endif()

# This test's work is its own brute force, which is too slow unoptimised.
if(REPACK_SANITIZE MATCHES "address")
  set_source_files_properties(combinatorics/universal_family_test.cpp PROPERTIES COMPILE_OPTIONS -O1)
endif()
