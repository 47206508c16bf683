target_sources(repack_objects PRIVATE cell_grid.cpp predicates.cpp vacancies.cpp)
# CGAL's intervals switch the rounding mode, which the compiler must be told.
set_source_files_properties(predicates.cpp TARGET_DIRECTORY repack_objects PROPERTIES COMPILE_OPTIONS -frounding-math)
