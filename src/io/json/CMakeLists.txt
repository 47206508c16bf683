target_sources(repack_objects PRIVATE boundaries.cpp certificate.cpp feed.cpp parser.cpp reader.cpp saved.cpp shapes.cpp writer.cpp)
