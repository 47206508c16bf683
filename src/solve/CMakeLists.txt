target_sources(repack_objects PRIVATE check.cpp fit.cpp matching.cpp solve.cpp verdict.cpp)
