/* rtl/display/vfd_font.v, from the fonts with which the program reads a tube. */
#include "display/segments.h"
#include "generate.h"

enum { CODES = 128, DEGREE_CODE = 127 };

static unsigned bits_of(font_kind f, unsigned code) {
    segment_set shape = code == '.' ? POINT_SEGMENT : 0;
    if (code >= ' ' && !shape)
        segments_of(f, code == DEGREE_CODE ? DEGREE_SIGN : code, 0, &shape);
    unsigned bits = 0;
    for (unsigned segment = SEGMENTS; segment--;)
        if (wired_segments(f) >> segment & 1)
            bits = bits << 1 | (shape >> segment & 1);
    return bits;
}

void print_font(void) {
    puts("// verilator lint_off TIMESCALEMOD\n"
         "`default_nettype none\n\n"
         "// The shapes of vfd_display's characters. Generated from tb/vfdsim/display/font.c by\n"
         "// `make generate`: edit the tables there.\n"
         "module vfd_font #(\n"
         "    parameter integer SEGMENTS = 7  // 7, 14 or 16\n"
         ") (\n"
         "    input  wire              clk,        // system clock\n"
         "    input  wire [       6:0] code,       // ASCII, and 127 for a degree sign\n"
         "    output reg  [SEGMENTS:0] shape       // a cycle later; from a in bit 0 to the point\n"
         ");\n"
         "  localparam [96*40-1:0] SHAPES = {\n"
         "  //  16 segments, 14, and 7");
    for (unsigned code = ' '; code < CODES; code++) {
        printf("    17'h%05x, 15'h%04x, 8'h%02x", bits_of(FONT_16, code), bits_of(FONT_14, code),
               bits_of(FONT_7, code));
        if (code == DEGREE_CODE)
            puts("   // degree");
        else
            printf(",  // '%c'\n", code);
    }
    puts("  };\n"
         "  localparam FIRST = SEGMENTS == 7 ? 0 : SEGMENTS == 14 ? 8 : 23;\n\n"
         "  reg [SEGMENTS:0] shapes[0:127];\n"
         "  integer n;\n"
         "  initial begin\n"
         "    for (n = 0; n < 32; n = n + 1) shapes[n] = 0;\n"
         "    for (n = 32; n < 128; n = n + 1) shapes[n] = SHAPES[40*(127-n)+FIRST+:SEGMENTS+1];\n"
         "  end\n"
         "  always @(posedge clk) shape <= shapes[code];\n"
         "endmodule\n\n"
         "`default_nettype wire");
}
