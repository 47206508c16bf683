# usage: cmake -DPACKAGE=FILE -DMANAGED=FILES -DBUILDS=FOLDERS -DLICENSE=FILE -P pack.cmake, beside Repack.nuspec.
# Zips the package itself: Debian's `nuget pack` knows neither .NET Standard nor licence expressions.

set(here "${CMAKE_CURRENT_LIST_DIR}")
set(stage "${CMAKE_CURRENT_BINARY_DIR}/stage")
file(REMOVE_RECURSE "${stage}")

file(COPY "${CMAKE_CURRENT_BINARY_DIR}/Repack.nuspec" DESTINATION "${stage}")
file(COPY ${MANAGED} DESTINATION "${stage}/lib/netstandard2.0")
foreach(folder build buildTransitive)
  file(COPY "${here}/Repack.targets" "${here}/Repack.Net.dll.config" DESTINATION "${stage}/${folder}/net461")
endforeach()
configure_file("${LICENSE}" "${stage}/LICENSE.txt" COPYONLY)
configure_file("${here}/content-types.xml" "${stage}/[Content_Types].xml" COPYONLY)
configure_file("${here}/relationships.xml" "${stage}/_rels/.rels" COPYONLY)

foreach(build IN LISTS BUILDS)
  file(GLOB natives RELATIVE "${build}/natives/csharp" "${build}/natives/csharp/*/*repack_csharp.*")
  if(NOT natives)
    message(FATAL_ERROR "${build} has no library in natives/csharp. Build it first, with -DREPACK_BINDINGS=csharp.")
  endif()
  foreach(native IN LISTS natives)
    string(REPLACE "/" "/native/" place "${native}")
    configure_file("${build}/natives/csharp/${native}" "${stage}/runtimes/${place}" COPYONLY)
  endforeach()
endforeach()

# Files only: a package has no entries for folders.
file(GLOB_RECURSE files RELATIVE "${stage}" "${stage}/*")
get_filename_component(folder "${PACKAGE}" DIRECTORY)
file(MAKE_DIRECTORY "${folder}")
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf "${PACKAGE}" --format=zip ${files}
                WORKING_DIRECTORY "${stage}" COMMAND_ERROR_IS_FATAL ANY)
