#include "sources/capture/csv/layout.h"
#include "io/memory.h"
#include <fnmatch.h>
#include <limits.h>
#include <string.h>

/* Of two that fit one file, the earlier wins. */
/* clang-format off */
static const csv_layout layouts[] = {
    {"Saleae Logic 1 or KingstVIS", {"Time[[]s],PacketID,*", "Time[[]s],Value,ParityError*"}, .decoded = true},
    {"Saleae Logic 2", {"name,type,start_time,*", "Time[[]s],AnalyzerName,*"}, .decoded = true},
    {"DSView or sigrok", {"Id,Time[[]ns],*", "spi-[0-9]:*"}, .decoded = true},

    {"Vivado ILA", {"SampleinBuffer,*"}, FIRST_IS_SAMPLE, .in_fpga = true,
     .unused = "Sample in Window|TRIGGER|GAP", .window = "Sample in Window", .gap = "GAP"},
    {"SignalTap", {"timeunit:*"}, FIRST_IS_PACE, .in_fpga = true},

    {"Rigol", {"X,*,Start,Increment*"}, FIRST_IS_SAMPLE, .interval = "Increment", .start = "Start",
     .unused = "Start|Increment"},
    {"Rigol", {"CH*,Start,Increment*"}, .interval = "Increment", .start = "Start", .unused = "Start|Increment"},
    {"Rigol", {"NumberofDatapoints=*"}, FIRST_IS_TIME, .unit = "s", .names = "Channel Data", .sampled = true},
    {"Rigol", {"*,t0=*,tInc=*"}, .interval = "tInc", .start = "t0", .sampled = true},
    {"Rigol", {"X,CH[1-4]*", "Time(s),CH[1-8]V*"}, FIRST_IS_TIME, .unit = "s", .sampled = true},

    {"Siglent", {"RecordLength,*,,Source,*"}, FIRST_IS_TIME, .unit = "s", .margin = 3,
     .stride = UINT_MAX, .sampled = true},
    {"Siglent", {"RecordLength,Analog*"}, FIRST_IS_TIME, .unit = "s", .names = "Source",
     .sampled = true},

    {"Keysight", {"x-axis,*"}, FIRST_IS_TIME, .unit = "s", .sampled = true},
    {"Keysight Infiniium", {"XInc:,*"}, .unit = "s", .interval = "XInc:", .start = "XOrg:",
     .names = "Channel:", .sampled = true},

    {"Tektronix", {"RecordLength,*,,[-+0-9]*", "RecordLength,*,Points,[-+0-9]*"}, FIRST_IS_TIME,
     .unit = "s", .names = "Source", .margin = 3, .stride = 6, .sampled = true},
    {"Tektronix", {"SampleInterval,*"}, .unit = "s", .sampled = true},

    {"PicoScope", {"(*s),(*V)*"}, FIRST_IS_TIME, .sampled = true},
    {"LeCroy", {"LECROY*"}, .unit = "s", .sampled = true},
    {"Owon", {"Timeinterval*:,*"}, FIRST_IS_SAMPLE, .interval = "Time interval"},
    {"WaveForms", {"#DigilentWaveForms*"}, .unit = "s", .sampled = true},
    {"LTspice", {"time,V(*", "time,I(*"}, FIRST_IS_TIME, .unit = "s", .exact = true},
    {NULL, {"sec,*"}, FIRST_IS_TIME, .unit = "s"},

    {.writer = NULL},
};
/* clang-format on */

const csv_layout *const plain_layout = &layouts[COUNT(layouts) - 1];

const csv_layout *csv_layout_marked(const char *line, const csv_layout *so_far) {
    char bare[256];
    size_t length = 0;
    for (line += strspn(line, ",;\t\" "); *line && length + 1 < sizeof bare; line++)
        if (*line != ' ' && *line != '"')
            bare[length++] = (char)(*line == ';' || *line == '\t' ? ',' : *line);
    bare[length] = '\0';
    for (const csv_layout *l = layouts; l < so_far; l++)
        for (size_t i = 0; i < COUNT(l->marks) && l->marks[i]; i++)
            if (fnmatch(l->marks[i], bare, FNM_CASEFOLD) == 0)
                return l;
    return so_far;
}
