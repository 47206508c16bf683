target_sources(repack_objects PRIVATE check.cpp matching.cpp solve.cpp verdict.cpp)
