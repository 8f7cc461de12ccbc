# Debian wants the man page and the changelog compressed, without a time stamp. CPack runs this on the files that it is
# about to pack.
file(GLOB_RECURSE documents ${CPACK_TEMPORARY_DIRECTORY}/epiphase.1 ${CPACK_TEMPORARY_DIRECTORY}/changelog)
foreach(document IN LISTS documents)
    execute_process(COMMAND gzip -9n ${document} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
