/* Nearly every row of a long file is bare numbers, which are read here in one pass. */
#include "sources/capture/csv/csv.h"
#include <stdlib.h>

bool csv_may_be_plain(const csv *f, const reading *readings, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (f->wires[readings[i].wire].width > 1)
            return false;
    return !f->layout->margin && !f->layout->in_fpga && !f->dated && !f->own_units &&
           (f->time_column == NO_COLUMN || f->counts_samples || f->capture->unit.factor == 1);
}

static bool scan_time(const csv *f, const numeral *n, vfd_time *time) {
    error ignored;
    if (!f->counts_samples)
        return (f->point || !n->place) && numeral_value(n, f->capture->unit.power, time);
    return !n->place && !n->exponent && numeral_value(n, 0, time) &&
           csv_counted_time(f, *time, time, &ignored);
}

static const char *scan_cell(const csv *f, const char *at, char point, reading *r) {
    const csv_wire *w = &f->wires[r->wire];
    r->kind = CELL_VALUE;
    if ((*at == '0' || *at == '1') && (at[1] == f->delimiter || !at[1]) && !w->power) {
        r->value = (*at - '0') * VOLT;
        return at + 1;
    }
    numeral n;
    int64_t value;
    if (!csv_holds_volts(w) || !(at = numeral_scan(at, point, &n)) ||
        !numeral_value(&n, 6 + w->power, &value) || llabs(value) > MOST_VALUE)
        return NULL;
    r->value = (int32_t)value;
    return at;
}

bool csv_read_plain(csv *f, const char *at, int64_t row, reading *readings, size_t count,
                    vfd_time *time) {
    const char point = f->point == ',' && f->delimiter != ',' ? ',' : '.';
    reading *r = readings, *const end = r + count;
    numeral stamp = {0};
    vfd_time now = INT64_MIN;
    for (size_t column = 0; *at; column++) {
        while (*at == ' ' && f->delimiter != ' ')
            at++;
        if (column == f->width)
            return false;
        if (column == f->time_column) {
            at = numeral_scan(at, point, &stamp);
            if (at && ((f->point && f->point != point) || !scan_time(f, &stamp, &now)))
                return false;
        } else if (r < end && r->column == column) {
            at = scan_cell(f, at, point, r++);
        } else {
            while (*at && *at != f->delimiter && *at != '"')
                at++;
        }
        if (!at || (*at && *at != f->delimiter))
            return false;
        at += *at != '\0';
    }
    error ignored;
    if (r < end || (f->time_column == NO_COLUMN && !csv_sample_time(f, row, &now, &ignored)) ||
        now < *time)
        return false;
    for (r = readings; r < end; r++) {
        csv_has_value(&f->wires[r->wire]);
        f->wires[r->wire].ones += r->value == VOLT;
        f->wires[r->wire].others += r->value && r->value != VOLT;
    }
    if (!f->counts_samples)
        csv_count_digits(f, &stamp, f->capture->unit);
    *time = now;
    return true;
}
