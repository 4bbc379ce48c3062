# What is installed beside the program, and the packages that CPack makes.

# A sanitized program may not be able to run while it is being built.
if(NOT BSPWALK_SANITIZE)
  add_custom_command(OUTPUT bspwalk.1 DEPENDS bspwalk man_page.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:bspwalk> -DOUTPUT=bspwalk.1
            -P ${CMAKE_CURRENT_SOURCE_DIR}/man_page.cmake)
  add_custom_target(man_page ALL DEPENDS bspwalk.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bspwalk.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES bspwalk.desktop DESTINATION ${data}/applications)
install(FILES bspwalk.xml DESTINATION ${data}/mime/packages)
install(FILES bspwalk.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME bspwalk)
install(FILES ../README.md ../LICENSE TYPE DOC)
install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ../docs TYPE DOC)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The bspwalk contributors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, so the linker does not know of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl-mesa0, libglx-mesa0, libgl1-mesa-dri")
# For names in Chinese, Japanese, Korean and Thai.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-wqy-microhei | fonts-noto-cjk, fonts-tlwg-loma-ttf | fonts-noto-core")
# For linking bspwalk::engine.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev, libhwy-dev, libstb-dev, libtbb-dev, pkg-config")
include(CPack)
