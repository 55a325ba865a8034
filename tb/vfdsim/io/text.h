/* Reads a text file line by line, however it was saved: gzip, a byte-order mark, UTF-16, a Western
 * code page, and LF, CRLF or CR. The path "-" is standard input. */
#ifndef TB_IO_TEXT_H
#define TB_IO_TEXT_H

#include "io/stream.h"

enum { LINE_LIMIT = 1 << 21 }; /* bytes */

typedef struct text_reader text_reader;
typedef enum { TEXT_LINE, TEXT_END, TEXT_ERROR } text_status;

text_reader *text_open(const char *path, error *err); /* null on failure */

/* Takes over a stream, which errors call `path`. A stream that was cut short just ends, where
 * text_open's is an error. */
text_reader *text_from(stream *s, const char *path);

/* The next line as UTF-8, without its ending. It may be edited, and lasts until the next call. */
text_status text_next(text_reader *reader, char **line, error *err);

/* For speed, all the whole lines that are at hand, each ending in '\n', with a zero after the last.
 * The caller counts them: an error gives the cause alone, and is about the line after them. */
text_status text_block(text_reader *reader, char **lines, error *err);

/* As text_block, but leaves the lines to be read. */
text_status text_peek(text_reader *reader, char **lines, error *err);

/* As text_peek, but reads no more of the file, so that the last line stays valid. */
bool text_at_hand(const text_reader *reader, char **lines);

bool text_unterminated(const text_reader *reader);    /* what was last given had no line ending */
uint64_t text_line_number(const text_reader *reader); /* of the last line given */
void text_close(text_reader *reader);

/* Undoes, in place, what a spreadsheet does to a line of a hand-written file: quotes around cells
 * go, tabs become spaces, and the separators of empty cells at either end go, but for a leading
 * semicolon, which may open a comment. Returns the line without space at either end. */
char *text_tidy(char *line);

/* Cuts the spaces and tabs from either end, in place. */
char *text_trim(char *text);

#endif
