`timescale 1ns / 1ps
`default_nettype none

// The DS8187's Table I, pattern "AA".
module proof_ds8187_matrix (
    input  wire [33:1] b,   // register positions
    output wire [33:1] out  // outputs
);
  assign out = {b[13], b[30], b[23], b[22], b[21], b[32], b[20], b[25], b[24], b[19], b[12],
                b[17], b[16], b[11], b[4],  b[9],  b[3],  b[8],  b[29], b[26], b[10], b[2],
                b[18], b[31], b[27], b[28], b[7],  b[6],  b[5],  b[33], b[1],  b[15], b[14]};
endmodule

`default_nettype wire
