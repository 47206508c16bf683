target_sources(repack_objects PRIVATE
  area_bound.cpp arena.cpp audit.cpp blueprint.cpp branch_and_prune.cpp camp.cpp clusters.cpp colour_coding.cpp
  container.cpp free_room.cpp holes.cpp independent_set.cpp leaning.cpp lifted_clusters.cpp oler.cpp patches.cpp
  piece.cpp prover.cpp sectors.cpp selection.cpp shard_baseline.cpp shifting.cpp sieve.cpp sounding.cpp
  strip_bound.cpp tent_matrix.cpp tent_pricing.cpp tent_programme.cpp tenting.cpp ties.cpp tiling.cpp
  universal_family.cpp upright.cpp valuation.cpp)
set_source_files_properties(oler.cpp TARGET_DIRECTORY repack_objects PROPERTIES COMPILE_OPTIONS "${REPACK_CGAL_OPTIONS}")

# Only this kernel is compiled for newer processors; supported_shard_kernels() picks it at run time.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  target_sources(repack_objects PRIVATE shard_avx2.cpp)
  set_source_files_properties(shard_avx2.cpp TARGET_DIRECTORY repack_objects PROPERTIES COMPILE_OPTIONS -mavx2)
  set_source_files_properties(sieve.cpp TARGET_DIRECTORY repack_objects
    PROPERTIES COMPILE_DEFINITIONS REPACK_X86_KERNELS)
endif()
# Its helpers have short names, which a unity build would mix with other files'.
set_source_files_properties(shard_baseline.cpp TARGET_DIRECTORY repack_objects PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
