target_sources(repack_objects PRIVATE
  branch_and_prune/branch_and_prune.cpp branch_and_prune/branching_problem.cpp branch_and_prune/sectors.cpp
  branch_and_prune/symmetry_breaking.cpp
  branch_and_prune/float_filter/contraction_baseline.cpp branch_and_prune/float_filter/float_filter.cpp
  certificate/certify.cpp certificate/container_bound.cpp certificate/division.cpp certificate/grid.cpp
  certificate/lifted_sets_method.cpp certificate/linked_sets.cpp certificate/refutation.cpp certificate/steps.cpp
  certificate/tents_method.cpp certificate/whole_sheet_method.cpp
  combinatorics/connected_sets.cpp combinatorics/independent_set.cpp combinatorics/universal_family.cpp
  free_space/active_region.cpp free_space/container.cpp free_space/free_space.cpp free_space/tiling.cpp
  heuristic/schedule.cpp heuristic/witness.cpp
  lp_bound/lp_bound.cpp
  lp_bound/certify/certified_dual.cpp lp_bound/certify/covered_domain.cpp lp_bound/certify/dual_repair.cpp
  lp_bound/certify/least_coverage.cpp
  lp_bound/heuristic/pricing.cpp lp_bound/heuristic/tent_matrix.cpp lp_bound/heuristic/tent_programme.cpp
  methods/bounding_method.cpp methods/exact_method.cpp methods/lp_method.cpp methods/sheet_methods.cpp
  moves/blueprint.cpp moves/colour_coding.cpp moves/lifted_sets.cpp moves/selection.cpp moves/sparse_links.cpp
  order/equal_relaxation.cpp order/order_prover.cpp order/sheet_room.cpp order/size_limits.cpp
  sheet_bounds/oler.cpp sheet_bounds/oriented_box.cpp sheet_bounds/strip_bound.cpp
  value/area_bound.cpp value/holes.cpp value/shifting.cpp value/valuation.cpp)
set_source_files_properties(sheet_bounds/oler.cpp TARGET_DIRECTORY repack_objects
  PROPERTIES COMPILE_OPTIONS "${REPACK_CGAL_OPTIONS}")

# Only this kernel is compiled for newer processors; supported_contractions() picks it at run time.
set(filter branch_and_prune/float_filter)
if(REPACK_X86_KERNELS)
  target_sources(repack_objects PRIVATE ${filter}/contraction_avx2.cpp)
  set_source_files_properties(${filter}/contraction_avx2.cpp TARGET_DIRECTORY repack_objects
    PROPERTIES COMPILE_OPTIONS "${REPACK_AVX2_OPTIONS}")
  set_source_files_properties(${filter}/float_filter.cpp TARGET_DIRECTORY repack_objects
    PROPERTIES COMPILE_DEFINITIONS REPACK_X86_KERNELS)
endif()
# Its helpers have short names, which a unity build would mix with other files'.
set_source_files_properties(${filter}/contraction_baseline.cpp TARGET_DIRECTORY repack_objects
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
