target_sources(repack_objects PRIVATE free_room.cpp oler.cpp piece.cpp prover.cpp)
# CGAL's intervals switch the rounding mode, which the compiler must be told.
set_source_files_properties(oler.cpp TARGET_DIRECTORY repack_objects PROPERTIES COMPILE_OPTIONS -frounding-math)
