/* Finds a text from which a whole wiring can be learnt. */
#ifndef TB_TOOLS_LEARN_ADVICE_H
#define TB_TOOLS_LEARN_ADVICE_H

#include "tools/learn/fit.h"

enum { LESSON_TEXT_SIZE = MAX_WIRES + 3 };

/* Returns false if it finds none for a tube of so many digits. */
bool suggest_lesson(char text[LESSON_TEXT_SIZE], unsigned digits, font_kind f);

#endif
