#include "sources/capture/foreign.h"
#include "io/memory.h"
#include "io/strings.h"
#include <string.h>

#define HEAD(text) .head = (text), .length = sizeof(text) - 1
#define AS_CSV "save the waveform as CSV"
#define RECORD_PINS "record its pins with an analyser, or with a simulator such as simavr"
#define FROM_SPICE "export the nodes as text, as LTspice's File menu does"
#define UNPACK(tool) "unpack it first, as in `" tool " FILE | vfdsim run -`"

/* clang-format off */
static const struct foreign {
    const char *name, *way_out;
    const char *head; /* the bytes at `offset` */
    size_t length, offset;
    bool anywhere; /* in the first block, in place of at `offset` */
    const char *member;    /* how the name of a member of its zip archive starts */
    const char *extension; /* which counts only once the content has been refused */
} formats[] = {
    {"a Saleae binary export", "export it from Logic as CSV", HEAD("<SALEAE>")},
    {"a Saleae Logic 2 session", "open it in Logic, and export the raw data as CSV", .member = "meta.json", .extension = ".sal"},
    {"a Saleae Logic 1 session", "open it in Logic, and export the data as CSV or VCD", .extension = ".logicdata"},
    {"a DSView session", "open it in DSView, and export it as CSV or VCD", .member = "L-0/", .extension = ".dsl"},
    {"a Kingst session", "open it in KingstVIS, and export it as CSV", .extension = ".kvdat"},
    {"an OpenBench Logic Sniffer file", "write it with sigrok-cli's -O srzip or -O vcd", HEAD(";Rate:"), .extension = ".ols"},
    {"sigrok-cli's text picture", "write it with -O srzip, -O vcd or -O csv", HEAD("libsigrok ")},
    {"a WaveDrom picture", "write it with sigrok-cli's -O srzip or -O vcd", HEAD("{ \"signal\"")},
    {"a WAV file", "convert it with `sigrok-cli -I wav -i FILE -o capture.sr`", HEAD("WAVEfmt"), .offset = 8},

    {"a GHDL waveform", "run GHDL with --vcd=FILE or --fst=FILE in place of --wave", HEAD("GHDLwave")},
    {"an LXT waveform", "dump a VCD or an FST file", HEAD("\x01\x38\0"), .extension = ".lxt"},
    {"an LXT2 waveform", "convert it with lxt2vcd", HEAD("\x13\x80\0"), .extension = ".lxt2"},
    {"a VZT waveform", "convert it with vzt2vcd", HEAD("VZ\0"), .extension = ".vzt"},
    {"a ModelSim or Questa waveform", "convert it with wlf2vcd", .extension = ".wlf"},
    {"a Verdi waveform", "convert it with fsdb2vcd", .extension = ".fsdb"},
    {"a VCS waveform", "convert it with vpd2vcd", .extension = ".vpd"},
    {"a Vivado simulator's waveform", "write a VCD with open_vcd and log_vcd", .extension = ".wdb"},
    {"a Vivado ILA archive", "write it with write_hw_ila_data -csv_file or -vcd_file", .member = "waveform.dmp", .extension = ".ila"},
    {"a SignalTap set-up", "open it in Quartus, and export the data as CSV", .extension = ".stp"},
    {"a GTKWave save file", "give the dump that it names", .extension = ".gtkw"},

    {"a Tektronix waveform", AS_CSV, HEAD(":WFM#"), .offset = 2},
    {"a Tektronix waveform", AS_CSV, HEAD(":WFMP"), .extension = ".isf"},
    {"a Keysight binary waveform", AS_CSV, HEAD("AG10")},
    {"a Rigol binary waveform", AS_CSV, HEAD("RG0")},
    {"a LeCroy waveform", AS_CSV, HEAD("WAVEDESC"), .offset = 11, .extension = ".trc"},
    {"an oscilloscope's binary waveform", AS_CSV, .extension = ".wfm"},
    {"a PicoScope data file", AS_CSV, .extension = ".psdata"},
    {"a SPICE .raw file", FROM_SPICE, HEAD("\nPlotname:"), .anywhere = true, .extension = ".raw"},
    {"a SPICE .raw file", FROM_SPICE, HEAD("\n\0P\0l\0o\0t\0n\0a\0m\0e\0:"), .anywhere = true},
    {"an HDF5 file", AS_CSV, HEAD("\x89HDF")},
    {"a MATLAB file", AS_CSV, HEAD("MATLAB 5.0")},

    {"an ELF program", RECORD_PINS, HEAD("\177ELF")},
    {"firmware in Intel HEX", RECORD_PINS, .extension = ".hex"},
    {"an Excel workbook", "save the sheet as CSV", HEAD("\xD0\xCF\x11\xE0"), .member = "xl/"},
    {"an OpenDocument spreadsheet", "save the sheet as CSV", .member = "content.xml"},
    {"a PNG picture", AS_CSV, HEAD("\x89PNG")},
    {"a JPEG picture", AS_CSV, HEAD("\xFF\xD8\xFF")},
    {"a file packed with xz", UNPACK("xzcat"), HEAD("\3757zXZ")},
    {"a file packed with bzip2", UNPACK("bzcat"), HEAD("1AY&SY"), .offset = 4},
    {"a file packed with Zstandard", UNPACK("zstdcat"), HEAD("\x28\xB5\x2F\xFD")},
    {"a 7-Zip archive", "unpack it first", HEAD("7z\xBC\xAF")},
};
/* clang-format on */

static bool refuse(const struct foreign *f, error *err) {
    return fail(err, "wrong format: this is %s, which vfdsim does not read; %s", f->name,
                f->way_out);
}

bool foreign_check_head(const unsigned char *head, size_t size, error *err) {
    for (const struct foreign *f = formats; f < formats + COUNT(formats); f++)
        if (f->head && size >= f->offset + f->length &&
            (f->anywhere ? memmem(head, size, f->head, f->length) != NULL
                         : memcmp(head + f->offset, f->head, f->length) == 0))
            return refuse(f, err);
    return true;
}

bool foreign_check_member(const char *name, error *err) {
    for (const struct foreign *f = formats; f < formats + COUNT(formats); f++)
        if (f->member && strncmp(name, f->member, strlen(f->member)) == 0)
            return refuse(f, err);
    return true;
}

bool foreign_check_extension(const char *path, error *err) {
    for (const struct foreign *f = formats; f < formats + COUNT(formats); f++)
        if (f->extension && has_extension(path, f->extension))
            return refuse(f, err);
    return true;
}
