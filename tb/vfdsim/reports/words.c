/* The part of the text report that says what was latched. */
#include "io/quantity.h"
#include "io/strings.h"
#include "reports/report.h"
#include <inttypes.h>

enum { MOST_SHOWN = 16 };

void write_words(FILE *out, const report *r) {
    const word_list *words = &r->words;
    if (!takes_words(&r->board))
        return;
    if (!words->total) {
        fputs("  no word was seen to be latched\n", out);
        return;
    }
    fprintf(out, "  %" PRIu64 " word%s latched", words->total, plural(words->total));
    if (words->total > 1)
        fprintf(out, ", %s%zu different", words->unlisted ? "over " : "", words->count);
    fprintf(out, "\n    %-4s %12s %6s %10s  %s\n", "unit", "value", "bits", "count", "first at");
    for (size_t i = 0; i < words->count && i < MOST_SHOWN; i++) {
        const latched_word *word = &words->items[i].first;
        fprintf(out, "    u%-3u %12s %6" PRIu64 " %10" PRIu64 "  %s\n", word->unit,
                word_value(&r->board, word).text, word->bits, words->items[i].count,
                format_instant(word->time).text);
    }
    if (words->count > MOST_SHOWN)
        fputs("    and more: --words OUT.csv writes them all\n", out);
    const long_chain chain = word_list_chain(words, &r->board);
    if (chain.chips && !findings_get(&r->result.findings, FINDING_GLITCH))
        fprintf(out,
                "    the first %" PRIu64 " bits of each word hold data and reach no output, as if "
                "for a chain of %u (--chain)\n",
                chain.passing, chain.chips);
}
