// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
// Each chip's ports for verilated.cpp, as X(name, shift, width).
// clang-format off
#define INPUTS_max6920(X) X(clk, 0, 1) X(din, 1, 1) X(load, 2, 1) X(blank, 3, 1)
#define OUTPUTS_max6920(X) X(dout, 34, 1) X(out, 0, 12)
#define INPUTS_max6921(X) X(clk, 0, 1) X(din, 1, 1) X(load, 2, 1) X(blank, 3, 1)
#define OUTPUTS_max6921(X) X(dout, 34, 1) X(out, 0, 20)
#define INPUTS_max6931(X) X(clk, 0, 1) X(din, 1, 1) X(load, 2, 1) X(blank, 3, 1)
#define OUTPUTS_max6931(X) X(out, 0, 20)
#define INPUTS_hv5812(X) X(clk, 0, 1) X(din, 1, 1) X(strobe, 2, 1) X(blank, 3, 1)
#define OUTPUTS_hv5812(X) X(dout, 34, 1) X(out, 0, 20)
#define INPUTS_cs1089(X) X(clk, 0, 1) X(din, 1, 1) X(stb, 2, 1) X(gren, 3, 1)
#define OUTPUTS_cs1089(X) X(dout, 34, 1) X(an, 0, 29) X(grid, 29, 3)
#define INPUTS_ds8187(X) X(clk, 0, 1) X(din, 1, 1) X(load, 2, 1) X(vk, 3, 1) X(blank_in, 4, 1) X(osc, 5, 1) X(vd_mv, 6, 13)
#define OUTPUTS_ds8187(X) X(dout, 34, 1) X(pwm_out, 35, 1) X(out, 0, 33)
#define INPUTS_ca3207(X) X(clk, 0, 1) X(sync, 1, 1) X(gate1, 2, 1) X(gate2, 3, 1)
#define OUTPUTS_ca3207(X) X(out, 0, 14)
#define INPUTS_ca3208(X) X(clk, 0, 1) X(din, 1, 1) X(strobe, 2, 1) X(ce, 3, 1) X(ce_n, 4, 1)
#define OUTPUTS_ca3208(X) X(out, 0, 14)
