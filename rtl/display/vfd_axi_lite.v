// verilator lint_off TIMESCALEMOD
`default_nettype none

// An AXI4-Lite slave for vfd_registers. It serves one access at a time, and raises ready only at
// the end, so the master holds the address and the data and nothing here has to.
module vfd_axi_lite (
    input  wire        clk,                  // aclk
    input  wire        rst,                  // synchronous; the inverse of aresetn
    input  wire [11:0] s_axi_awaddr,         // the bus; an address's two lowest bits are ignored
    input  wire        s_axi_awvalid,
    output wire        s_axi_awready,
    input  wire [31:0] s_axi_wdata,
    input  wire [ 3:0] s_axi_wstrb,
    input  wire        s_axi_wvalid,
    output wire        s_axi_wready,
    output reg  [ 1:0] s_axi_bresp = 2'd0,   // SLVERR outside the map
    output reg         s_axi_bvalid = 1'b0,
    input  wire        s_axi_bready,
    input  wire [11:0] s_axi_araddr,
    input  wire        s_axi_arvalid,
    output wire        s_axi_arready,
    output reg  [31:0] s_axi_rdata = 32'd0,
    output reg  [ 1:0] s_axi_rresp = 2'd0,   // likewise
    output reg         s_axi_rvalid = 1'b0,
    input  wire        s_axi_rready,
    output reg         request = 1'b0,       // the rest are vfd_registers'
    output reg         write = 1'b0,
    output wire [11:2] address,
    output wire [ 3:0] strobes,
    output wire [31:0] write_data,
    input  wire        done,
    input  wire        outside,
    input  wire [31:0] read_data
);
  localparam [1:0] OKAY = 2'b00, SLVERR = 2'b10;

  wire can_write = s_axi_awvalid && s_axi_wvalid && !s_axi_bvalid;
  wire can_read = s_axi_arvalid && !s_axi_rvalid;
  wire [1:0] response = outside ? SLVERR : OKAY;
  wire unused = ^{s_axi_awaddr[1:0], s_axi_araddr[1:0]};

  assign {address, strobes, write_data} = {write ? s_axi_awaddr[11:2] : s_axi_araddr[11:2], s_axi_wstrb, s_axi_wdata};
  assign {s_axi_awready, s_axi_wready, s_axi_arready} = {{2{done && write}}, done && !write};

  always @(posedge clk) begin
    // Neither kind can starve the other: each must wait a cycle for its last answer to be taken.
    if (!request) {request, write} <= {can_write || can_read, can_write};
    else if (done) request <= 1'b0;

    if (s_axi_awready) {s_axi_bvalid, s_axi_bresp} <= {1'b1, response};
    else if (s_axi_bready) s_axi_bvalid <= 1'b0;

    if (s_axi_arready) {s_axi_rvalid, s_axi_rresp, s_axi_rdata} <= {1'b1, response, read_data};
    else if (s_axi_rready) s_axi_rvalid <= 1'b0;

    if (rst) {request, s_axi_bvalid, s_axi_rvalid} <= 3'd0;
  end
endmodule

`default_nettype wire
