// verilator lint_off TIMESCALEMOD
`default_nettype none

// What each digit of vfd_display holds.
//
// With HOLD, a digit has three entries and three pointers to them: to the last write, to the last
// write before the present hold, and to the entry that this scan shows. A write takes an entry that
// neither of the last two needs. Nothing is copied, so the next hold may begin at any time.
module vfd_store #(
    parameter integer DIGITS    = 2,  // digits
    parameter integer ADDR_BITS = 1,  // width of a digit's number
    parameter integer WIDTH     = 8,  // bits in an entry
    parameter [0:0]   HOLD      = 0   // 1: use hold and new_scan
) (
    input  wire                 clk,       // system clock
    input  wire                 hold,      // high: keep writes back
    input  wire                 new_scan,  // high: from now on, read what has been let through
    input  wire                 wr_en,     // high: store wr_data
    input  wire [ADDR_BITS-1:0] wr_addr,   // 0 to DIGITS - 1; any other is never read
    input  wire [    WIDTH-1:0] wr_data,   // the entry
    input  wire [ADDR_BITS-1:0] rd_addr,   // 0 to DIGITS - 1
    output reg  [    WIDTH-1:0] rd_data = {WIDTH{1'b0}}  // its entry, a cycle later
);
  localparam INDEX_BITS = ADDR_BITS + (HOLD ? 2 : 0);
  wire [INDEX_BITS-1:0] wr_index, rd_index;

  genvar n;
  generate
    if (HOLD) begin : held
      wire [2*2**ADDR_BITS-1:0] spares, showns;
      for (n = 0; n < 2 ** ADDR_BITS; n = n + 1) begin : digit
        if (n < DIGITS) begin : present
          reg [1:0] written = 2'd0, released = 2'd0, shown = 2'd0;
          wire [1:0] spare = released != 0 && shown != 0 ? 2'd0 : released != 1 && shown != 1 ? 2'd1 : 2'd2;
          wire [1:0] newest = wr_en && wr_addr == n ? spare : written;
          always @(posedge clk) begin
            written <= newest;
            if (!hold) released <= newest;
            if (new_scan) shown <= released;
          end
          assign {spares[2*n+:2], showns[2*n+:2]} = {spare, shown};
        end else begin : absent
          assign {spares[2*n+:2], showns[2*n+:2]} = 4'd0;
        end
      end
      assign wr_index = {spares[2*wr_addr+:2], wr_addr};
      assign rd_index = {showns[2*rd_addr+:2], rd_addr};
    end else begin : direct
      wire unused = hold | new_scan;
      assign {wr_index, rd_index} = {wr_addr, rd_addr};
    end
  endgenerate

  reg [WIDTH-1:0] entries[0:2**INDEX_BITS-1];
  integer i;
  initial for (i = 0; i < 2 ** INDEX_BITS; i = i + 1) entries[i] = {WIDTH{1'b0}};

  always @(posedge clk) begin
    if (wr_en) entries[wr_index] <= wr_data;
    rd_data <= entries[rd_index];
  end
endmodule

`default_nettype wire
