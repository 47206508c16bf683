target_sources(repack_objects PRIVATE
  area_bound.cpp blueprint.cpp branch_and_prune.cpp clusters.cpp colour_coding.cpp container.cpp free_room.cpp
  holes.cpp independent_set.cpp lifted_clusters.cpp oler.cpp piece.cpp prover.cpp selection.cpp shifting.cpp
  tiling.cpp universal_family.cpp valuation.cpp)
target_sources(repack_objects PRIVATE
  audit.cpp camp.cpp sounding.cpp strip_bound.cpp tent_pricing.cpp tent_programme.cpp tenting.cpp ties.cpp upright.cpp)
set_source_files_properties(oler.cpp TARGET_DIRECTORY repack_objects PROPERTIES COMPILE_OPTIONS "${REPACK_CGAL_OPTIONS}")
