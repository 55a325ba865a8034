// What a CHIP parameter stands for. Generated from cmodel/chips by `make display-rtl`.

// Whether vfd_controller drives it.
`define VFD_CHIP_KNOWN(chip) ( \
  chip == "max6920" ? 1'b1 : \
  chip == "max6921" ? 1'b1 : \
  chip == "hv5812" ? 1'b1 : \
  chip == "cs1089" ? 1'b1 : \
  chip == "ds8187" ? 1'b1 : \
  1'b0)

// Its outputs to the tube.
`define VFD_CHIP_OUTPUTS(chip) ( \
  chip == "max6920" ? 12 : \
  chip == "max6921" ? 20 : \
  chip == "hv5812" ? 20 : \
  chip == "cs1089" ? 32 : \
  chip == "ds8187" ? 33 : \
  1)

// The length of its shift register.
`define VFD_CHIP_STAGES(chip) ( \
  chip == "max6920" ? 12 : \
  chip == "max6921" ? 20 : \
  chip == "hv5812" ? 20 : \
  chip == "cs1089" ? 32 : \
  chip == "ds8187" ? 34 : \
  2)

// The level of its blanking pin that darkens the tube.
`define VFD_CHIP_DARK(chip) ( \
  chip == "max6920" ? 1'b1 : \
  chip == "max6921" ? 1'b1 : \
  chip == "hv5812" ? 1'b1 : \
  chip == "cs1089" ? 1'b0 : \
  chip == "ds8187" ? 1'b0 : \
  1'b0)

// Whether its latch follows the register while load is high.
`define VFD_CHIP_TRANSPARENT(chip) ( \
  chip == "max6920" ? 1'b1 : \
  chip == "max6921" ? 1'b1 : \
  chip == "hv5812" ? 1'b1 : \
  chip == "cs1089" ? 1'b1 : \
  chip == "ds8187" ? 1'b0 : \
  1'b0)

// Whether another chip can follow it.
`define VFD_CHIP_HAS_DOUT(chip) ( \
  chip == "max6920" ? 1'b1 : \
  chip == "max6921" ? 1'b1 : \
  chip == "hv5812" ? 1'b1 : \
  chip == "cs1089" ? 1'b1 : \
  chip == "ds8187" ? 1'b1 : \
  1'b0)

// The outputs that blanking leaves on.
`define VFD_CHIP_UNGATED(chip) ( \
  chip == "max6920" ? 33'h0 : \
  chip == "max6921" ? 33'h0 : \
  chip == "hv5812" ? 33'h0 : \
  chip == "cs1089" ? 33'h1fffffff : \
  chip == "ds8187" ? 33'h0 : \
  33'h0)

// Six bits for each output: its stage, where 0 has the newest bit.
`define VFD_CHIP_STAGE_MAP(chip) ( \
  chip == "max6920" ? 198'o13_12_11_10_07_06_05_04_03_02_01_00 : \
  chip == "max6921" ? 198'o23_22_21_20_17_16_15_14_13_12_11_10_07_06_05_04_03_02_01_00 : \
  chip == "hv5812" ? 198'o23_22_21_20_17_16_15_14_13_12_11_10_07_06_05_04_03_02_01_00 : \
  chip == "cs1089" ? 198'o10_00_01_02_03_04_05_06_07_17_16_15_14_13_12_11_27_26_25_24_23_22_21_20_30_31_32_33_34_35_36_37 : \
  chip == "ds8187" ? 198'o24_03_12_13_14_01_15_10_11_16_25_20_21_26_35_30_36_31_04_07_27_37_17_02_06_05_32_33_34_00_40_22_23 : \
  198'o0)
