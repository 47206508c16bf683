target_sources(repack_objects PRIVATE cpu_quota.cpp processors.cpp run.cpp thread_pool.cpp)
if(REPACK_X86_KERNELS)
  target_sources(repack_objects PRIVATE instruction_set.cpp)
endif()
# The macros of windows.h must not reach the sources that would follow.
if(WIN32)
  set_source_files_properties(processors.cpp TARGET_DIRECTORY repack_objects PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
