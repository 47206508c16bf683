if(NOT TARGET repack_verify_rules)
  return()
endif()

repack_add_gtest(verify_test
  forgery_test.cpp geometry_test.cpp certified_test.cpp ../proof/planted.cpp ../proof/tight_patterns.cpp)
target_link_libraries(verify_test PRIVATE repack_verify_rules)
