// After three words, it ends in the way that `how` picks. It is a controller by its vfd_ ports.
module endings (
    input  logic       clk,
    input  logic       rst_n,
    input  logic [2:0] how,
    output logic       vfd_clk,
    output logic       vfd_din,
    output logic       vfd_load,
    output logic       vfd_blank,
    output logic [4:0] step
);
  typedef enum logic [2:0] {NEVER, FINISH, FATAL, STOP, ASSERT, RING, LOOP} ending;

  sender inner (.flip('0), .*);

  int words = 0;
  always_ff @(posedge vfd_load) words <= words + 1;
  wire due = words == 3 && step == 30;

  /* verilator lint_off UNOPTFLAT */
  wire ring = due && how == RING && !ring;
  /* verilator lint_on UNOPTFLAT */

  always @(posedge clk or posedge ring)
    if (due)
      case (how)
        FINISH: $finish;
        FATAL: $fatal(1, "the queue is %s", "full");
        STOP: $stop;
        ASSERT: assert (words < 3);
        LOOP: for (logic [2:0] i = 0; {1'b0, i} < 4'd2 + how; i++) if (i == how + 1 && !due) $stop;
        default: ;
      endcase

  final $display("sent %0d words", words);
endmodule
