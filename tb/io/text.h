/* Reads a text file line by line, however it was saved: gzip, a byte-order mark, UTF-16, and LF,
 * CRLF or CR. The path "-" is standard input. */
#ifndef TB_IO_TEXT_H
#define TB_IO_TEXT_H

#include "io/error.h"

typedef struct text_reader text_reader;
typedef enum { TEXT_LINE, TEXT_END, TEXT_ERROR } text_status;

text_reader *text_open(const char *path, error *err); /* null on failure */

/* The next line as UTF-8, without its ending. It may be edited, and lasts until the next call. */
text_status text_next(text_reader *reader, char **line, error *err);

uint64_t text_line_number(const text_reader *reader); /* of the last line given */
void text_close(text_reader *reader);

/* Undoes, in place, what a spreadsheet does to a line of a hand-written file: quotes around cells
 * go, tabs become spaces, and the separators of empty cells at either end go. Returns the line
 * without space at either end. */
char *text_tidy(char *line);

#endif
