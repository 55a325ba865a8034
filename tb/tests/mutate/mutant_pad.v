`default_nettype none

// Parts an output bit from the net inside, so that no logic reads the port's vector back.
module mutant_pad (
    input  wire A,  // the net
    output wire Y   // the port's bit
);
  assign Y = A;
endmodule

`default_nettype wire
