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

bool has_extension(const char *path, const char *extension) {
    const size_t whole = strlen(path), length = strlen(extension);
    return whole >= length && strcasecmp(path + whole - length, extension) == 0;
}

bool is_number(const char *text) {
    return *text && !text[strspn(text, "0123456789")];
}
