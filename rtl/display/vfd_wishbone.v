// verilator lint_off TIMESCALEMOD
`default_nettype none

// A Wishbone B4 slave for vfd_registers: 32 bits wide, for classic and pipelined masters alike.
module vfd_wishbone #(
    parameter [0:0] ERR = 0  // 1: end an access outside the map with err. 0 suits a master that has no err
) (
    input  wire        wb_cyc_i,    // the bus, on vfd_registers' clock
    input  wire        wb_stb_i,
    input  wire        wb_we_i,
    input  wire [11:2] wb_adr_i,    // bits 11 to 2 of the byte address
    input  wire [ 3:0] wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o,
    output wire        wb_err_o,
    output wire        wb_stall_o,  // a classic master leaves this open
    output wire        request,     // the rest are vfd_registers'
    output wire        write,
    output wire [11:2] address,
    output wire [ 3:0] strobes,
    output wire [31:0] write_data,
    input  wire        done,
    input  wire        outside,
    input  wire [31:0] read_data
);
  assign request = wb_cyc_i && wb_stb_i;
  assign {write, address, strobes, write_data, wb_dat_o} = {wb_we_i, wb_adr_i, wb_sel_i, wb_dat_i, read_data};

  wire ending = request && done;
  assign wb_err_o = ending && ERR && outside;
  assign wb_ack_o = ending && !wb_err_o;
  // Stalled until its answer, a pipelined master holds its request just as a classic one does.
  assign wb_stall_o = request && !done;
endmodule

`default_nettype wire
