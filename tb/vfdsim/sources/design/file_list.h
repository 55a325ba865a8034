/* -f: a list of files and options, as simulators take it. */
#ifndef TB_SOURCES_DESIGN_FILE_LIST_H
#define TB_SOURCES_DESIGN_FILE_LIST_H

#include "sources/design/rtl.h"

/* Adds the list's Verilog files to `files`, the lists that were read to `lists`, and the rest to
 * `request`. The texts last until the program ends. */
bool file_list_read(const char *path, text_list *files, text_list *lists, rtl_request *request,
                    error *err);

#endif
