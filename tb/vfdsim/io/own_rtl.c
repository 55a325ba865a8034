#include "io/own_rtl.h"
#include "io/memory.h"
#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *find_own_rtl(void) {
    static const char *const places[] = {"share/vfdsim/rtl", "rtl"};
    g_autofree char *folder = realpath("/proc/self/exe", NULL);
    for (char *slash; folder && (slash = strrchr(folder, '/'));) {
        *slash = '\0';
        for (size_t i = 0; i < COUNT(places); i++) {
            g_autofree char *mark = format_text("%s/%s/vfd_limits.vh", folder, places[i]);
            if (access(mark, R_OK) == 0)
                return g_path_get_dirname(mark);
        }
    }
    return NULL;
}
