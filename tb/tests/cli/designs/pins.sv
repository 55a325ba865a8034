// One controller for a MAX6920 with many habits, which `mode` picks, so that the tests build once.
// It sends `word` every 256 cycles. The clock is ui[3], and the reset ui[4].
package pins_types;
  typedef enum logic [3:0] {
    PLAIN, GATED_CLOCK, GATED_LATCH, BUSY_IN_RESET, IDLES_HIGH, OPEN_DRAIN, LATE_BLANK, ECHO, FINISH,
    BUTTON_BLANKS
  } habit;
  typedef struct packed {
    logic [3:0] high;
    logic [1:0][3:0] low;
  } nibbles;
endpackage

module pins
  import pins_types::*;
(
    input  wire    [7:0] ui,
    input  habit         mode,
    input  nibbles       word,
    input  wire    [0:3] flip,  // of the word's lowest bits
    input  wire          button, miso,
    input  real          unused,
    inout  wire    [1:4] gpio,  // the three pins again, and an input that inverts the word
    output wire          o_sclk, mosi_o, vfd__load, o_blank,
    output wire          EOF, errno,
    output wire    [0:3] half_driven
);
  wire clk = ui[3], rst = ui[4];
  assign {EOF, errno, half_driven[1]} = 0;

  logic [7:0] cycle = 0;
  logic [11:0] presses = 0, heard = 0;
  logic sclk = 0, mosi = 0, load = 0, blank = 0, driving = 0;
  wire [4:0] step = cycle[7:3];
  wire [11:0] sent = (word + presses) ^ 12'(flip) ^ {12{gpio[4]}};
  wire idles = mode == IDLES_HIGH;

  // The other modes take no notice of the reset, but for `blank`.
  always_ff @(posedge clk) begin
    cycle <= rst && (idles || mode == BUSY_IN_RESET) ? 8'hF0 : cycle + 1;
    sclk <= rst && idles || (step < 12 ? cycle[2] : idles);
    mosi <= rst && idles || (step < 12 ? sent[11-step] : idles);
    load <= step == 13 || idles && (rst || step > 13);
    blank <= rst || blank && step != 14;
    driving <= driving || step == 20;
  end
  always_ff @(posedge button) presses <= presses + 1;

  // ECHO reads dout 160 ns after the clock's rise, at 25 MHz.
  always_ff @(negedge sclk) heard <= {heard[10:0], miso};
  always_ff @(posedge load) begin
    if (mode == ECHO) $display("heard %h", heard);
    if (mode == FINISH) $finish;
  end

  // The gate opens while the clock is low and closes on its rise, which lets a sliver through.
  logic gate_opened = 0, gate_closed = 0;
  always_ff @(negedge clk) if (cycle == 120) gate_opened <= !gate_opened;
  always_ff @(posedge clk) gate_closed <= gate_opened;
  wire sliver = clk && gate_opened != gate_closed;

  wire c = mode == BUSY_IN_RESET && rst ? clk : sclk || mode == GATED_CLOCK && sliver;
  wire l = load || mode == GATED_LATCH && sliver;
  wire drains = mode == OPEN_DRAIN;
  assign o_sclk = drains && c ? 1'bz : c;
  assign mosi_o = mosi;
  assign vfd__load = l;
  assign o_blank = mode == LATE_BLANK && !driving ? 1'bz : mode == BUTTON_BLANKS ? button : blank;
  assign gpio = {drains && c ? 1'bz : c, mosi, l, 1'bz};
endmodule
