target_sources(repack_objects PRIVATE jamming.cpp kernel_baseline.cpp minimiser.cpp polish.cpp wall_energy.cpp)

# xsimd 8 leaves fusing multiplies and adds to the compiler; no error bound rests on these files.
# Only these files are compiled for newer processors; supported_kernels() picks among them at run time.
if(REPACK_X86_KERNELS)
  target_sources(repack_objects PRIVATE kernel_avx2.cpp kernel_avx512.cpp)
  set_source_files_properties(kernel_baseline.cpp TARGET_DIRECTORY repack_objects
    PROPERTIES COMPILE_DEFINITIONS REPACK_X86_KERNELS)
  set_property(SOURCE kernel_avx2.cpp TARGET_DIRECTORY repack_objects
    PROPERTY COMPILE_OPTIONS ${REPACK_AVX2_OPTIONS} ${REPACK_FMA_OPTIONS} ${REPACK_FUSE_OPTIONS})
  set_property(SOURCE kernel_avx512.cpp TARGET_DIRECTORY repack_objects
    PROPERTY COMPILE_OPTIONS ${REPACK_AVX512_OPTIONS} ${REPACK_FMA_OPTIONS} ${REPACK_FUSE_OPTIONS})
elseif(REPACK_PROCESSOR STREQUAL "arm64")
  set_source_files_properties(kernel_baseline.cpp TARGET_DIRECTORY repack_objects
    PROPERTIES COMPILE_OPTIONS "${REPACK_FUSE_OPTIONS}")
endif()
