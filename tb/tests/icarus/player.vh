// The fixed part of a generated bench: it plays the stimulus file that record.c describes.
reg [63:0] host;
reg [63:0] probes[0:UNITS-1];
integer trace;
event ended, settled;

reg [63:0] gap, levels;
integer stimulus, target;
reg turn = 1'b0;

initial begin
  if ($test$plusargs("vcd")) begin
    $dumpfile("u0.vcd");
    $dumpvars(1, u0);
  end
  trace = $fopen("trace", "w");
  stimulus = $fopen("stimulus", "r");
  while ($fscanf(stimulus, "%d %d %h\n", gap, target, levels) == 3) begin
    if (gap != 0) #gap;
    // A delayed output that is due now reaches the next chip first, as it does in vfdsim.
    if (LINKS && gap != 0)
      repeat (2) begin
        turn <= !turn;
        @(turn);
      end
    if (target == 0) host = levels;
    else if (target > 0) probes[target-1] = levels;
  end
  #1 ->ended;  // a checker is 1 ps behind its pins
  #SETTLING_TIME ->settled;
  #1 $fdisplay(trace, "e 0 0 0");
  $finish(0);
end
