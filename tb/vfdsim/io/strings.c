#include "io/strings.h"
#include <string.h>

int name_place(const char *list, const char *name) {
    for (int place = 0; *list; place++) {
        const size_t length = strcspn(list, " ");
        if (length == strlen(name) && strncmp(list, name, length) == 0)
            return place;
        list += length + (list[length] == ' ');
    }
    return -1;
}
