# What `cmake --install` copies, and what CPack puts in the .deb and the tarball.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tigc)

install(TARGETS tigc)
install(TARGETS tigc_library EXPORT tigcTargets)
install(DIRECTORY src/api/tigc DESTINATION include)
install(EXPORT tigcTargets NAMESPACE tigc:: DESTINATION ${package_folder})
write_basic_package_version_file(tigcConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES packaging/tigcConfig.cmake ${PROJECT_BINARY_DIR}/tigcConfigVersion.cmake DESTINATION ${package_folder})

install(FILES packaging/tigc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/completion.bash RENAME tigc DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES Makefile.inc docs/tigc.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/tigc)
install(DIRECTORY samples DESTINATION ${CMAKE_INSTALL_DATADIR}/tigc USE_SOURCE_PERMISSIONS)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

# These libraries are compiled into the command, so their notices go with it.
foreach(library libc6 libcli11-dev libfmt-dev libpcre2-dev libpugixml-dev libtomlplusplus-dev libutf8proc-dev rapidjson-dev)
  if(EXISTS /usr/share/doc/${library}/copyright)
    file(REAL_PATH /usr/share/doc/${library}/copyright notice)
    install(FILES ${notice} RENAME ${library} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices)
  endif()
endforeach()

tigc_command(tigc_dynamic OFF)
set_target_properties(tigc_dynamic PROPERTIES EXCLUDE_FROM_ALL ON)
configure_file(packaging/stage.cmake.in stage.cmake @ONLY)

set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_BINARY_DIR}/stage.cmake)
set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The tigc developers <tigc@tigc.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "reference front end for the Tiger teaching languages")
set(CPACK_PACKAGE_FILE_NAME tigc-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DESCRIPTION "Checks, infers, renames, prints and runs Tiger programs,\nand grades students' compilers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libutf8proc-dev)
include(CPack)
