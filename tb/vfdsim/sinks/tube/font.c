#include "sinks/tube/font.h"
#include <ctype.h>
#include <string.h>

/* Each entry is a character and then its segments; '-' is the whole middle bar. Fonts differ, so a
 * character may have several shapes. */
/* clang-format off */
static const char *const seven_segment[] = {
    " ", "0abcdef", "1bc", "2abde-", "3abcd-", "4bcf-", "5acdf-", "6acdef-", "6cdef-", "7abc",
    "7abcf", "8abcdef-", "9abcdf-", "9abcf-",
    "Aabcef-", "aabcde-", "Cadef", "cde-", "dbcde-", "Eadef-", "eabdef-", "Faef-", "Gacdef",
    "Hbcef-", "hcef-", "Ief", "ic", "ie", "Jbcde", "Jbcd", "Ldef", "Nabcef", "nce-", "ocde-",
    "Pabef-", "re-", "tdef-", "Ubcdef", "ucde", "ybcdf-",
    "--", "_d", "=d-", "\"bf", "'b", "'f", "]abcd", "*abf-", NULL,
};

/* A shape that is not here is looked up as a 7-segment one. */
static const char *const fourteen_segment[] = {
    "0abcdefkl", "1bck", "1jm", "3abcdG", "5adfgn", "7akl", "7akm",
    "BabcdGjm", "Dabcdjm", "Eadefg", "Faefg", "GacdefG", "Iadjm", "Kefgkn", "Mbcefhk", "Nbcefhn",
    "Qabcdefn", "Rabef-n", "SacdGh", "Tajm", "Vefkl", "Vbchn", "Wbcefln", "Xhkln", "Yhkm", "Ybf-m",
    "Zadkl",
    "+-jm", "*-hjklmn", "*-hkln", "/kl", "\\hn", "<kn", ">hl", "$acdf-jm", "'j", "'k", ",l", NULL,
};
/* clang-format on */

static glyph glyph_of(const char *letters) {
    unsigned set = 0;
    for (; *letters; letters++)
        if (*letters == '-')
            set |= 1U << SEGMENT_G1 | 1U << SEGMENT_G2;
        else
            set |= 1U << strcspn(SEGMENT_LETTERS, (char[]){*letters, '\0'});
    return (glyph)set;
}

static const char *look_up(const char *const *font, glyph shape) {
    while (*font && glyph_of(*font + 1) != shape)
        font++;
    return *font;
}

/* 0 and O share a shape, as do 5 and S. They are letters in a word whose other signs are. */
static void choose_letters(char *text) {
    while (*text) {
        const size_t length = strcspn(text, " ");
        bool letters = false, numerals = false;
        for (size_t i = 0; i < length; i++) {
            letters |= isalpha((unsigned char)text[i]) != 0;
            numerals |= strchr("12346789", text[i]) != NULL;
        }
        for (size_t i = 0; i < length && letters && !numerals; i++)
            if (text[i] == '0' || text[i] == '5')
                text[i] = text[i] == '0' ? 'O' : 'S';
        text += length + strspn(text + length, " ");
    }
}

void spell(const glyph *digits, unsigned count, bool fourteen, char *text) {
    char *at = text;
    for (unsigned i = 0; i < count; i++) {
        const glyph shape = digits[i] & ((1U << SEGMENT_DP) - 1);
        const char *entry = fourteen ? look_up(fourteen_segment, shape) : NULL;
        if (!entry)
            entry = look_up(seven_segment, shape);
        *at++ = *(entry ? entry : "?");
        if (shape != digits[i])
            *at++ = '.';
    }
    *at = '\0';
    if (fourteen)
        choose_letters(text);
}
