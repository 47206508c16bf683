target_sources(repack_objects PRIVATE
  descriptor.cpp
  file.cpp
  format.cpp
  json_parser.cpp
  json_reader.cpp
  json_writer.cpp
  svg.cpp
  utf8.cpp)
