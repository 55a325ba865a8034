// The part of Verilator's runtime that only --trace needs.
#include "verilated_vcd_c.cpp"
