#include "tools/export/names.h"
#include "io/strings.h"
#include <string.h>

/* SystemVerilog's too, since Verilator and slang read every file as that. */
static const char keywords[] =
    "accept_on alias always always_comb always_ff always_latch and assert assign assume automatic "
    "before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell "
    "chandle checker class clocking cmos config const constraint context continue cover covergroup "
    "coverpoint cross deassign default defparam design disable dist do edge else end endcase "
    "endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface "
    "endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable "
    "endtask enum event eventually expect export extends extern final first_match for force "
    "foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone "
    "ignore_bins illegal_bins implements implies import incdir include initial inout input inside "
    "instance int integer interconnect interface intersect join join_any join_none large let "
    "liblist library local localparam logic longint macromodule mailbox matches medium modport "
    "module nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or "
    "output package packed parameter pmos posedge primitive priority process program property "
    "protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc "
    "randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return "
    "rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with "
    "scalared semaphore sequence shortint shortreal showcancelled signed small soft solve specify "
    "specparam static string strong strong0 strong1 struct super supply0 supply1 sync_accept_on "
    "sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 "
    "tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until "
    "until_with untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 "
    "while wildcard wire with within wone wor wreal xnor xor";

/* The modules that are compiled along with an exported one. */
static const char library[] =
    "vfd_axi_lite vfd_ca_controller vfd_controller vfd_digits vfd_dimmer vfd_display vfd_font "
    "vfd_registers vfd_scanner vfd_sender vfd_store vfd_symbols vfd_turns vfd_wiring vfd_wishbone";

const char *name_fault(const char *name) {
    static const char allowed[] = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    if (!*name || (*name >= '0' && *name <= '9') || name[strspn(name, allowed)])
        return "is no Verilog name, which has letters, digits and _, and no digit first";
    if (name_place(keywords, name) >= 0)
        return "is a keyword of Verilog or SystemVerilog";
    return name_place(library, name) >= 0 ? "is the name of a module in rtl/" : NULL;
}

void put_comment_text(FILE *out, const char *text) {
    for (; *text; text++)
        fputc(*text < ' ' || *text > '~' || strchr("\\`", *text) ? '?' : *text, out);
}
