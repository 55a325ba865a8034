// Written by `make generate` from cmodel/chips and rtl/chips: edit those.
// The datasheets' timing, in picoseconds.
//   _MIN, _MAX                 a guaranteed bound; a frequency is given as its period
//   _AT_MIN, _AT_TYP, _AT_MAX  a path's delay at that corner
//   _ALLOWANCE                 how long an output may take where no delay is guaranteed
// No include guard: Icarus 11 crashes when a module found through -y inherits a macro that
// takes arguments.

`define VFD_MAX6920_VCC_MIN_MV 3000
`define VFD_MAX6920_VCC_MAX_MV 5500
`define VFD_MAX6920_TCP_TEXT "clock period of"
`define VFD_MAX6920_TCP_MIN 200000
`define VFD_MAX6920_TCH_TEXT "clock high for"
`define VFD_MAX6920_TCH_MIN 90000
`define VFD_MAX6920_TCL_TEXT "clock low for"
`define VFD_MAX6920_TCL_MIN 90000
`define VFD_MAX6920_TDS_TEXT "data set up for"
`define VFD_MAX6920_TDS_MIN 5000
`define VFD_MAX6920_TDH_TEXT "data held for"
`define VFD_MAX6920_TDH_MIN(vcc_mv) ((vcc_mv) < 4500 ? 20000 : 15000)
`define VFD_MAX6920_TCSH_TEXT "load follows the clock by"
`define VFD_MAX6920_TCSH_MIN 100000
`define VFD_MAX6920_TCSW_TEXT "load high for"
`define VFD_MAX6920_TCSW_MIN 55000
`define VFD_MAX6920_TCHAIN_TEXT "chained clock period of"
`define VFD_MAX6920_TCHAIN_MIN(vcc_mv) ((vcc_mv) < 4500 ? 245000 : 155000)
`define VFD_MAX6920_TDO_TEXT "dout follows the clock by"
`define VFD_MAX6920_TDO_MIN(vcc_mv) ((vcc_mv) < 4500 ? 25000 : 20000)
`define VFD_MAX6920_TDO_MAX(vcc_mv) ((vcc_mv) < 4500 ? 240000 : 150000)
`define VFD_MAX6920_TDO_AT_MIN(vcc_mv) ((vcc_mv) < 4500 ? 25000 : 20000)
`define VFD_MAX6920_TDO_AT_TYP(vcc_mv) ((vcc_mv) < 4500 ? 120000 : 75000)
`define VFD_MAX6920_TDO_AT_MAX(vcc_mv) ((vcc_mv) < 4500 ? 240000 : 150000)
`define VFD_MAX6920_TBLANK_F_TEXT "output falls after blank in"
`define VFD_MAX6920_TBLANK_F_MAX 1800000
`define VFD_MAX6920_TBLANK_F_AT_MIN 900000
`define VFD_MAX6920_TBLANK_F_AT_TYP 900000
`define VFD_MAX6920_TBLANK_F_AT_MAX 1800000
`define VFD_MAX6920_TBLANK_R_TEXT "output rises after blank in"
`define VFD_MAX6920_TBLANK_R_MAX 2500000
`define VFD_MAX6920_TBLANK_R_AT_MIN 1300000
`define VFD_MAX6920_TBLANK_R_AT_TYP 1300000
`define VFD_MAX6920_TBLANK_R_AT_MAX 2500000
`define VFD_MAX6920_TLOAD_F_TEXT "output falls after load in"
`define VFD_MAX6920_TLOAD_F_MAX 1800000
`define VFD_MAX6920_TLOAD_F_AT_MIN 900000
`define VFD_MAX6920_TLOAD_F_AT_TYP 900000
`define VFD_MAX6920_TLOAD_F_AT_MAX 1800000
`define VFD_MAX6920_TLOAD_R_TEXT "output rises after load in"
`define VFD_MAX6920_TLOAD_R_MAX 2400000
`define VFD_MAX6920_TLOAD_R_AT_MIN 1200000
`define VFD_MAX6920_TLOAD_R_AT_TYP 1200000
`define VFD_MAX6920_TLOAD_R_AT_MAX 2400000

`define VFD_MAX6921_VCC_MIN_MV 3000
`define VFD_MAX6921_VCC_MAX_MV 5500
`define VFD_MAX6921_TCP_TEXT "clock period of"
`define VFD_MAX6921_TCP_MIN 200000
`define VFD_MAX6921_TCH_TEXT "clock high for"
`define VFD_MAX6921_TCH_MIN 90000
`define VFD_MAX6921_TCL_TEXT "clock low for"
`define VFD_MAX6921_TCL_MIN 90000
`define VFD_MAX6921_TDS_TEXT "data set up for"
`define VFD_MAX6921_TDS_MIN 5000
`define VFD_MAX6921_TDH_TEXT "data held for"
`define VFD_MAX6921_TDH_MIN(vcc_mv) ((vcc_mv) < 4500 ? 20000 : 15000)
`define VFD_MAX6921_TCSH_TEXT "load follows the clock by"
`define VFD_MAX6921_TCSH_MIN 100000
`define VFD_MAX6921_TCSW_TEXT "load high for"
`define VFD_MAX6921_TCSW_MIN 55000
`define VFD_MAX6921_TCHAIN_TEXT "chained clock period of"
`define VFD_MAX6921_TCHAIN_MIN(vcc_mv) ((vcc_mv) < 4500 ? 250000 : 155000)
`define VFD_MAX6921_TDO_TEXT "dout follows the clock by"
`define VFD_MAX6921_TDO_MIN(vcc_mv) ((vcc_mv) < 4500 ? 25000 : 20000)
`define VFD_MAX6921_TDO_MAX(vcc_mv) ((vcc_mv) < 4500 ? 240000 : 150000)
`define VFD_MAX6921_TDO_AT_MIN(vcc_mv) ((vcc_mv) < 4500 ? 25000 : 20000)
`define VFD_MAX6921_TDO_AT_TYP(vcc_mv) ((vcc_mv) < 4500 ? 120000 : 75000)
`define VFD_MAX6921_TDO_AT_MAX(vcc_mv) ((vcc_mv) < 4500 ? 240000 : 150000)
`define VFD_MAX6921_TBLANK_F_TEXT "output falls after blank in"
`define VFD_MAX6921_TBLANK_F_MAX 1800000
`define VFD_MAX6921_TBLANK_F_AT_MIN 900000
`define VFD_MAX6921_TBLANK_F_AT_TYP 900000
`define VFD_MAX6921_TBLANK_F_AT_MAX 1800000
`define VFD_MAX6921_TBLANK_R_TEXT "output rises after blank in"
`define VFD_MAX6921_TBLANK_R_MIN 500000
`define VFD_MAX6921_TBLANK_R_MAX 2500000
`define VFD_MAX6921_TBLANK_R_AT_MIN 500000
`define VFD_MAX6921_TBLANK_R_AT_TYP 1300000
`define VFD_MAX6921_TBLANK_R_AT_MAX 2500000
`define VFD_MAX6921_TLOAD_F_TEXT "output falls after load in"
`define VFD_MAX6921_TLOAD_F_MAX 1800000
`define VFD_MAX6921_TLOAD_F_AT_MIN 900000
`define VFD_MAX6921_TLOAD_F_AT_TYP 900000
`define VFD_MAX6921_TLOAD_F_AT_MAX 1800000
`define VFD_MAX6921_TLOAD_R_TEXT "output rises after load in"
`define VFD_MAX6921_TLOAD_R_MAX 2400000
`define VFD_MAX6921_TLOAD_R_AT_MIN 1200000
`define VFD_MAX6921_TLOAD_R_AT_TYP 1200000
`define VFD_MAX6921_TLOAD_R_AT_MAX 2400000

`define VFD_MAX6931_VCC_MIN_MV 3000
`define VFD_MAX6931_VCC_MAX_MV 5500
`define VFD_MAX6931_TCP_TEXT "clock period of"
`define VFD_MAX6931_TCP_MIN 200000
`define VFD_MAX6931_TCH_TEXT "clock high for"
`define VFD_MAX6931_TCH_MIN 90000
`define VFD_MAX6931_TCL_TEXT "clock low for"
`define VFD_MAX6931_TCL_MIN 90000
`define VFD_MAX6931_TDS_TEXT "data set up for"
`define VFD_MAX6931_TDS_MIN 5000
`define VFD_MAX6931_TDH_TEXT "data held for"
`define VFD_MAX6931_TDH_MIN(vcc_mv) ((vcc_mv) < 4500 ? 20000 : 15000)
`define VFD_MAX6931_TCSH_TEXT "load follows the clock by"
`define VFD_MAX6931_TCSH_MIN 100000
`define VFD_MAX6931_TCSW_TEXT "load high for"
`define VFD_MAX6931_TCSW_MIN 55000
`define VFD_MAX6931_TCHAIN_TEXT "chained clock period of"
`define VFD_MAX6931_TCHAIN_MIN(vcc_mv) ((vcc_mv) < 4500 ? 250000 : 155000)
`define VFD_MAX6931_TBLANK_F_TEXT "output falls after blank in"
`define VFD_MAX6931_TBLANK_F_MAX 1800000
`define VFD_MAX6931_TBLANK_F_AT_MIN 900000
`define VFD_MAX6931_TBLANK_F_AT_TYP 900000
`define VFD_MAX6931_TBLANK_F_AT_MAX 1800000
`define VFD_MAX6931_TBLANK_R_TEXT "output rises after blank in"
`define VFD_MAX6931_TBLANK_R_MIN 500000
`define VFD_MAX6931_TBLANK_R_MAX 2500000
`define VFD_MAX6931_TBLANK_R_AT_MIN 500000
`define VFD_MAX6931_TBLANK_R_AT_TYP 1300000
`define VFD_MAX6931_TBLANK_R_AT_MAX 2500000
`define VFD_MAX6931_TLOAD_F_TEXT "output falls after load in"
`define VFD_MAX6931_TLOAD_F_MAX 1800000
`define VFD_MAX6931_TLOAD_F_AT_MIN 900000
`define VFD_MAX6931_TLOAD_F_AT_TYP 900000
`define VFD_MAX6931_TLOAD_F_AT_MAX 1800000
`define VFD_MAX6931_TLOAD_R_TEXT "output rises after load in"
`define VFD_MAX6931_TLOAD_R_MAX 2400000
`define VFD_MAX6931_TLOAD_R_AT_MIN 1200000
`define VFD_MAX6931_TLOAD_R_AT_TYP 1200000
`define VFD_MAX6931_TLOAD_R_AT_MAX 2400000

`define VFD_HV5812_TSU_TEXT "data set up for"
`define VFD_HV5812_TSU_MIN 75000
`define VFD_HV5812_TH_TEXT "data held for"
`define VFD_HV5812_TH_MIN 75000
`define VFD_HV5812_TPWD_TEXT "data steady for"
`define VFD_HV5812_TPWD_MIN 150000
`define VFD_HV5812_TPWCLK_TEXT "clock high for"
`define VFD_HV5812_TPWCLK_MIN 150000
`define VFD_HV5812_TCKS_TEXT "strobe follows the clock by"
`define VFD_HV5812_TCKS_MIN 300000
`define VFD_HV5812_TPWS_TEXT "strobe high for"
`define VFD_HV5812_TPWS_MIN 100000
`define VFD_HV5812_FCLK_TEXT "clock period of"
`define VFD_HV5812_FCLK_MIN 200000
`define VFD_HV5812_TPHL_TEXT "output falls after blank in"
`define VFD_HV5812_TPHL_AT_MIN 2000000
`define VFD_HV5812_TPHL_AT_TYP 2000000
`define VFD_HV5812_TPHL_AT_MAX 2000000
`define VFD_HV5812_TPLH_TEXT "output rises after blank in"
`define VFD_HV5812_TPLH_AT_MIN 1000000
`define VFD_HV5812_TPLH_AT_TYP 1000000
`define VFD_HV5812_TPLH_AT_MAX 1000000
`define VFD_HV5812_TSTO_TEXT "output follows the strobe by"
`define VFD_HV5812_TSTO_AT_MIN 500000
`define VFD_HV5812_TSTO_AT_TYP 500000
`define VFD_HV5812_TSTO_AT_MAX 500000
`define VFD_HV5812_DOUT_ALLOWANCE 200000
`define VFD_HV5812_OUT_ALLOWANCE 4000000

`define VFD_CS1089_FC_TEXT "clock period of"
`define VFD_CS1089_FC_MIN 1000000
`define VFD_CS1089_TCH_TEXT "clock high for"
`define VFD_CS1089_TCH_MIN 200000
`define VFD_CS1089_TCL_TEXT "clock low for"
`define VFD_CS1089_TCL_MIN 200000
`define VFD_CS1089_TSC_TEXT "clock follows stb low by"
`define VFD_CS1089_TSC_MIN 50000
`define VFD_CS1089_TST_TEXT "stb high for"
`define VFD_CS1089_TST_MIN 500000
`define VFD_CS1089_DATA_RACE_TEXT "din changes as the clock rises"
`define VFD_CS1089_DATA_RACE_MIN 1
`define VFD_CS1089_TCD_TEXT "dout follows the clock by"
`define VFD_CS1089_TCD_MAX 200000
`define VFD_CS1089_TCD_AT_MIN 200000
`define VFD_CS1089_TCD_AT_TYP 200000
`define VFD_CS1089_TCD_AT_MAX 200000
`define VFD_CS1089_TAN_TEXT "anode follows stb by"
`define VFD_CS1089_TAN_MAX 5000000
`define VFD_CS1089_TAN_AT_MIN 5000000
`define VFD_CS1089_TAN_AT_TYP 5000000
`define VFD_CS1089_TAN_AT_MAX 5000000
`define VFD_CS1089_TGL_TEXT "grid turns on in"
`define VFD_CS1089_TGL_MAX 2000000
`define VFD_CS1089_TGL_AT_MIN 2000000
`define VFD_CS1089_TGL_AT_TYP 2000000
`define VFD_CS1089_TGL_AT_MAX 2000000
`define VFD_CS1089_TGO_TEXT "grid turns off in"
`define VFD_CS1089_TGO_MAX 5000000
`define VFD_CS1089_TGO_AT_MIN 5000000
`define VFD_CS1089_TGO_AT_TYP 5000000
`define VFD_CS1089_TGO_AT_MAX 5000000

`define VFD_DS8187_FC_TEXT "clock period of"
`define VFD_DS8187_FC_MIN 4000000
`define VFD_DS8187_PWC_TEXT "clock high or low for"
`define VFD_DS8187_PWC_MIN 1300000
`define VFD_DS8187_TS_TEXT "data set up for"
`define VFD_DS8187_TS_MIN 1000000
`define VFD_DS8187_TH_TEXT "data held for"
`define VFD_DS8187_TH_MIN 200000
`define VFD_DS8187_PWL_TEXT "load high for"
`define VFD_DS8187_PWL_MIN 1300000
`define VFD_DS8187_FOSC_TEXT "oscillator period of"
`define VFD_DS8187_FOSC_MIN 1220703
`define VFD_DS8187_FOSC_MAX 3255208
`define VFD_DS8187_LOAD_WHILE_CLK_HIGH_TEXT "load rises while the clock is high"
`define VFD_DS8187_LOAD_WHILE_CLK_HIGH_MIN 1
`define VFD_DS8187_TODL_TEXT "output follows load by"
`define VFD_DS8187_TODL_MAX 8000000
`define VFD_DS8187_TODL_AT_MIN 8000000
`define VFD_DS8187_TODL_AT_TYP 8000000
`define VFD_DS8187_TODL_AT_MAX 8000000
`define VFD_DS8187_TODB_TEXT "output follows blank_in by"
`define VFD_DS8187_TODB_MAX 7000000
`define VFD_DS8187_TODB_AT_MIN 7000000
`define VFD_DS8187_TODB_AT_TYP 7000000
`define VFD_DS8187_TODB_AT_MAX 7000000
`define VFD_DS8187_DOUT_ALLOWANCE 3000000
`define VFD_DS8187_PWM_OUT_ALLOWANCE 2000000
`define VFD_DS8187_OUT_ALLOWANCE 8000000
`define VFD_DS8187_PATTERN {6'd14, 6'd15, 6'd1, 6'd33, 6'd5, 6'd6, 6'd7, 6'd28, 6'd27, 6'd31, 6'd18, 6'd2, 6'd10, 6'd26, 6'd29, 6'd8, 6'd3, 6'd9, 6'd4, 6'd11, 6'd16, 6'd17, 6'd12, 6'd19, 6'd24, 6'd25, 6'd20, 6'd32, 6'd21, 6'd22, 6'd23, 6'd30, 6'd13}

`define VFD_CA3207_FCL_TEXT "clock period of"
`define VFD_CA3207_FCL_MIN 71428571
`define VFD_CA3207_TSW_TEXT "sync high for"
`define VFD_CA3207_TSW_MIN 2000000
`define VFD_CA3207_TSG_TEXT "gate opens after sync in"
`define VFD_CA3207_TSG_MIN 500000
`define VFD_CA3207_TCG_TEXT "gate opens after the clock in"
`define VFD_CA3207_TCG_MIN 500000
`define VFD_CA3207_TGI_TEXT "output falls after gate1 in"
`define VFD_CA3207_TGI_MAX 1500000
`define VFD_CA3207_TGI_AT_MIN 1500000
`define VFD_CA3207_TGI_AT_TYP 1500000
`define VFD_CA3207_TGI_AT_MAX 1500000
`define VFD_CA3207_TGE_TEXT "output rises after gate1 in"
`define VFD_CA3207_TGE_MAX 2300000
`define VFD_CA3207_TGE_AT_MIN 2300000
`define VFD_CA3207_TGE_AT_TYP 2300000
`define VFD_CA3207_TGE_AT_MAX 2300000
`define VFD_CA3207_OUT_ALLOWANCE 2300000

`define VFD_CA3208_FCL_TEXT "clock period of"
`define VFD_CA3208_FCL_MIN 2232142
`define VFD_CA3208_FD_TEXT "data period of"
`define VFD_CA3208_FD_MIN 4464285
`define VFD_CA3208_TSU_TEXT "data set up for"
`define VFD_CA3208_TSU_MIN 500000
`define VFD_CA3208_TH_TEXT "data held for"
`define VFD_CA3208_TH_MIN 500000
`define VFD_CA3208_TCE_TEXT "clock follows an enable by"
`define VFD_CA3208_TCE_MIN 800000
`define VFD_CA3208_TPLH_TEXT "output rises after the strobe in"
`define VFD_CA3208_TPLH_MIN 400000
`define VFD_CA3208_TPLH_MAX 1800000
`define VFD_CA3208_TPLH_AT_MIN 400000
`define VFD_CA3208_TPLH_AT_TYP 1800000
`define VFD_CA3208_TPLH_AT_MAX 1800000
`define VFD_CA3208_TPHL_TEXT "output falls after the strobe in"
`define VFD_CA3208_TPHL_MAX 2600000
`define VFD_CA3208_TPHL_AT_MIN 2600000
`define VFD_CA3208_TPHL_AT_TYP 2600000
`define VFD_CA3208_TPHL_AT_MAX 2600000

// The chips that have a clock, a data, a latch and a blanking pin, by name.
// Both sides get one width, since a lint comment here crashes Verilator 5.032.
`ifdef VERILATOR
`define VFD_CHIP_IS(chip, name) ({name ^ name, (chip)} == {(chip) ^ (chip), name})
`else
`define VFD_CHIP_IS(chip, name) ((chip) == name)
`endif
// A module that does not exist: an instance of it stops elaboration, and says why.
`define VFD_CHIP_REFUSAL vfd_CHIP_must_be_max6920_max6921_max6931_hv5812_cs1089_or_ds8187
// Whether the macros below know the chip.
`define VFD_CHIP_KNOWN(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6921") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6931") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1'b1 : \
  1'b0)
// How many electrodes it drives.
`define VFD_CHIP_OUTPUTS(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 12 : \
  `VFD_CHIP_IS(chip, "max6921") ? 20 : \
  `VFD_CHIP_IS(chip, "max6931") ? 20 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 20 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 32 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 33 : \
  1)
// How many bits it is sent. Those sent first, beyond OUTPUTS, drive nothing.
`define VFD_CHIP_STAGES(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 12 : \
  `VFD_CHIP_IS(chip, "max6921") ? 20 : \
  `VFD_CHIP_IS(chip, "max6931") ? 20 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 20 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 32 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 34 : \
  1)
// Bits 6n+:6 are the stage behind output n. The last bit sent is in stage 0.
`define VFD_CHIP_STAGE_MAP(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 204'o13_12_11_10_07_06_05_04_03_02_01_00 : \
  `VFD_CHIP_IS(chip, "max6921") ? 204'o23_22_21_20_17_16_15_14_13_12_11_10_07_06_05_04_03_02_01_00 : \
  `VFD_CHIP_IS(chip, "max6931") ? 204'o23_22_21_20_17_16_15_14_13_12_11_10_07_06_05_04_03_02_01_00 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 204'o23_22_21_20_17_16_15_14_13_12_11_10_07_06_05_04_03_02_01_00 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 204'o10_00_01_02_03_04_05_06_07_17_16_15_14_13_12_11_27_26_25_24_23_22_21_20_30_31_32_33_34_35_36_37 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 204'o24_03_12_13_14_01_15_10_11_16_25_20_21_26_35_30_36_31_04_07_27_37_17_02_06_05_32_33_34_00_40_22_23 : \
  204'o0)
// The outputs that blanking leaves on.
`define VFD_CHIP_UNGATED(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 34'h0 : \
  `VFD_CHIP_IS(chip, "max6921") ? 34'h0 : \
  `VFD_CHIP_IS(chip, "max6931") ? 34'h0 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 34'h0 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 34'h1fffffff : \
  `VFD_CHIP_IS(chip, "ds8187") ? 34'h0 : \
  34'h0)
// The level of its blanking pin that turns the outputs off.
`define VFD_CHIP_DARK(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6921") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6931") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1'b0 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1'b0 : \
  1'b1)
// 1: the latch is open while its pin is high. 0: it loads on the rise.
`define VFD_CHIP_TRANSPARENT(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6921") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6931") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1'b0 : \
  1'b1)
// Whether it can feed another chip.
`define VFD_CHIP_HAS_DOUT(chip) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6921") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "max6931") ? 1'b0 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1'b1 : \
  1'b0)
// Whether its figures hold at that logic supply.
`define VFD_CHIP_TAKES_VCC(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? (vcc_mv) >= 3000 && (vcc_mv) <= 5500 : \
  `VFD_CHIP_IS(chip, "max6921") ? (vcc_mv) >= 3000 && (vcc_mv) <= 5500 : \
  `VFD_CHIP_IS(chip, "max6931") ? (vcc_mv) >= 3000 && (vcc_mv) <= 5500 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1'b1 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1'b1 : \
  1'b1)
// The clock's high time, which is also the hold time if din changes as it falls.
`define VFD_CHIP_HIGH_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 90000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 90000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 90000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 150000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 200000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1300000 : \
  0)
// Its low time, which is then also the setup time.
`define VFD_CHIP_LOW_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 90000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 90000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 90000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 75000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 400000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1300000 : \
  0)
// Its period.
`define VFD_CHIP_PERIOD_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 200000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 200000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 200000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 200000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1000000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 4000000 : \
  0)
// Its period in a chain.
`define VFD_CHIP_CHAIN_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? ((vcc_mv) < 4500 ? 245000 : 200000) : \
  `VFD_CHIP_IS(chip, "max6921") ? ((vcc_mv) < 4500 ? 250000 : 200000) : \
  `VFD_CHIP_IS(chip, "max6931") ? ((vcc_mv) < 4500 ? 250000 : 200000) : \
  `VFD_CHIP_IS(chip, "hv5812") ? 275000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 1000000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 4000000 : \
  0)
// From blanking, and from the last clock, to the latch pulse.
`define VFD_CHIP_DARKEN_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 1800000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 1800000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 1800000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 4000000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 5000000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 7000000 : \
  0)
// The latch pulse.
`define VFD_CHIP_LOAD_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 55000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 55000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 55000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 100000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 500000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 1300000 : \
  0)
// From the latch pulse until the outputs have settled and the clock may run.
`define VFD_CHIP_SETTLE_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 2400000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 2400000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 2400000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 4000000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 5000000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 8000000 : \
  0)
// From the end of blanking until the outputs are on.
`define VFD_CHIP_LIGHT_PS(chip, vcc_mv) ( \
  `VFD_CHIP_IS(chip, "max6920") ? 2500000 : \
  `VFD_CHIP_IS(chip, "max6921") ? 2500000 : \
  `VFD_CHIP_IS(chip, "max6931") ? 2500000 : \
  `VFD_CHIP_IS(chip, "hv5812") ? 4000000 : \
  `VFD_CHIP_IS(chip, "cs1089") ? 2000000 : \
  `VFD_CHIP_IS(chip, "ds8187") ? 7000000 : \
  0)

// The tables that tb/verilog runs on. A row is a vfd_limit (cmodel/include/vfd/limit.h), and
// pins have their places from pins.h. In a set of edges, the falls are above the rises.
`define VFD_ROW_AT_MAX 0+:32
`define VFD_ROW_AT_TYP 32+:32
`define VFD_ROW_AT_MIN 64+:32
`define VFD_ROW_MAX 96+:32
`define VFD_ROW_MIN 128+:32
`define VFD_ROW_FLAGS 160+:9
`define VFD_ROW_OUTPUTS 169+:36
`define VFD_ROW_LOW 205+:6
`define VFD_ROW_HIGH 211+:6
`define VFD_ROW_TO 217+:12
`define VFD_ROW_FROM 229+:12
`define VFD_ROW_TEXT 241+:288
`define VFD_ROW_NAME 529+:160
`define VFD_ROW_BITS 689
// An interval has no delays, and keeps its leeways in their place.
`define VFD_ROW_MIN_LEEWAY `VFD_ROW_AT_MIN
`define VFD_ROW_MAX_LEEWAY `VFD_ROW_AT_MAX
`define VFD_FLAG_NEXT 2
`define VFD_FLAG_WHEN_FROM 3
`define VFD_FLAG_WHEN_TO 4
`define VFD_FLAG_CHAINED 5
`define VFD_FLAG_ADVISORY 6
`define VFD_FLAG_ONLY_RISING 7
`define VFD_FLAG_ONLY_FALLING 8

// A checker's port for a chip's output, whether the simulator runs delays, and the pulls.
`ifndef VERILATOR
`define VFD_PROBE wire
`define VFD_HAS_DELAYS
`define VFD_LOW_IF_OPEN(pin) (pin === 1'bz ? 1'b0 : pin)
`define VFD_HIGH_IF_OPEN(pin) (pin === 1'bz ? 1'b1 : pin)
`else
`define VFD_LOW_IF_OPEN(pin) pin
`define VFD_HIGH_IF_OPEN(pin) pin
`ifndef VFD_PROBE
`define VFD_PROBE tri1
`define VFD_PROBE_PULLED_UP
`endif
`ifdef VERILATOR_TIMING
`define VFD_HAS_DELAYS
`endif
`endif

`define VFD_MAX6920_INTERVALS(vcc_mv) { \
  "tCP                 ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCH                 ", "clock high for                      ", 12'o0001, 12'o0100, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd90000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCL                 ", "clock low for                       ", 12'o0100, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd90000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tDS                 ", "data set up for                     ", 12'o0202, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd5000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tDH                 ", "data held for                       ", 12'o0001, 12'o0202, 6'o00, 6'o00, 36'h000000000, 9'h004, ((vcc_mv) < 4500 ? 32'd20000 : 32'd15000), 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCSH                ", "load follows the clock by           ", 12'o0001, 12'o0004, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd100000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCSW                ", "load high for                       ", 12'o0004, 12'o0400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd55000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCHAIN              ", "chained clock period of             ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h024, ((vcc_mv) < 4500 ? 32'd245000 : 32'd155000), 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_MAX6920_INTERVAL_COUNT 8
`define VFD_MAX6920_PATHS(vcc_mv) { \
  "tDO                 ", "dout follows the clock by           ", 12'o0001, 12'o0000, 6'o00, 6'o00, 36'h400000000, 9'h000, ((vcc_mv) < 4500 ? 32'd25000 : 32'd20000), ((vcc_mv) < 4500 ? 32'd240000 : 32'd150000), ((vcc_mv) < 4500 ? 32'd25000 : 32'd20000), ((vcc_mv) < 4500 ? 32'd120000 : 32'd75000), ((vcc_mv) < 4500 ? 32'd240000 : 32'd150000), \
  "tBLANK_F            ", "output falls after blank in         ", 12'o0010, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1800000, 32'd900000, 32'd900000, 32'd1800000, \
  "tBLANK_R            ", "output rises after blank in         ", 12'o1000, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h080, 32'd0, 32'd2500000, 32'd1300000, 32'd1300000, 32'd2500000, \
  "tLOAD_F             ", "output falls after load in          ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1800000, 32'd900000, 32'd900000, 32'd1800000, \
  "tLOAD_R             ", "output rises after load in          ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h080, 32'd0, 32'd2400000, 32'd1200000, 32'd1200000, 32'd2400000}
`define VFD_MAX6920_PATH_COUNT 5

`define VFD_MAX6921_INTERVALS(vcc_mv) { \
  "tCP                 ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCH                 ", "clock high for                      ", 12'o0001, 12'o0100, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd90000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCL                 ", "clock low for                       ", 12'o0100, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd90000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tDS                 ", "data set up for                     ", 12'o0202, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd5000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tDH                 ", "data held for                       ", 12'o0001, 12'o0202, 6'o00, 6'o00, 36'h000000000, 9'h004, ((vcc_mv) < 4500 ? 32'd20000 : 32'd15000), 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCSH                ", "load follows the clock by           ", 12'o0001, 12'o0004, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd100000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCSW                ", "load high for                       ", 12'o0004, 12'o0400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd55000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCHAIN              ", "chained clock period of             ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h024, ((vcc_mv) < 4500 ? 32'd250000 : 32'd155000), 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_MAX6921_INTERVAL_COUNT 8
`define VFD_MAX6921_PATHS(vcc_mv) { \
  "tDO                 ", "dout follows the clock by           ", 12'o0001, 12'o0000, 6'o00, 6'o00, 36'h400000000, 9'h000, ((vcc_mv) < 4500 ? 32'd25000 : 32'd20000), ((vcc_mv) < 4500 ? 32'd240000 : 32'd150000), ((vcc_mv) < 4500 ? 32'd25000 : 32'd20000), ((vcc_mv) < 4500 ? 32'd120000 : 32'd75000), ((vcc_mv) < 4500 ? 32'd240000 : 32'd150000), \
  "tBLANK_F            ", "output falls after blank in         ", 12'o0010, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1800000, 32'd900000, 32'd900000, 32'd1800000, \
  "tBLANK_R            ", "output rises after blank in         ", 12'o1000, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h080, 32'd500000, 32'd2500000, 32'd500000, 32'd1300000, 32'd2500000, \
  "tLOAD_F             ", "output falls after load in          ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1800000, 32'd900000, 32'd900000, 32'd1800000, \
  "tLOAD_R             ", "output rises after load in          ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h080, 32'd0, 32'd2400000, 32'd1200000, 32'd1200000, 32'd2400000}
`define VFD_MAX6921_PATH_COUNT 5

`define VFD_MAX6931_INTERVALS(vcc_mv) { \
  "tCP                 ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCH                 ", "clock high for                      ", 12'o0001, 12'o0100, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd90000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCL                 ", "clock low for                       ", 12'o0100, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd90000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tDS                 ", "data set up for                     ", 12'o0202, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd5000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tDH                 ", "data held for                       ", 12'o0001, 12'o0202, 6'o00, 6'o00, 36'h000000000, 9'h004, ((vcc_mv) < 4500 ? 32'd20000 : 32'd15000), 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCSH                ", "load follows the clock by           ", 12'o0001, 12'o0004, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd100000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCSW                ", "load high for                       ", 12'o0004, 12'o0400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd55000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCHAIN              ", "chained clock period of             ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h024, ((vcc_mv) < 4500 ? 32'd250000 : 32'd155000), 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_MAX6931_INTERVAL_COUNT 8
`define VFD_MAX6931_PATHS(vcc_mv) { \
  "tBLANK_F            ", "output falls after blank in         ", 12'o0010, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1800000, 32'd900000, 32'd900000, 32'd1800000, \
  "tBLANK_R            ", "output rises after blank in         ", 12'o1000, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h080, 32'd500000, 32'd2500000, 32'd500000, 32'd1300000, 32'd2500000, \
  "tLOAD_F             ", "output falls after load in          ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1800000, 32'd900000, 32'd900000, 32'd1800000, \
  "tLOAD_R             ", "output rises after load in          ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h080, 32'd0, 32'd2400000, 32'd1200000, 32'd1200000, 32'd2400000}
`define VFD_MAX6931_PATH_COUNT 4

`define VFD_HV5812_INTERVALS { \
  "tsu                 ", "data set up for                     ", 12'o0202, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd75000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "th                  ", "data held for                       ", 12'o0001, 12'o0202, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd75000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tpwd                ", "data steady for                     ", 12'o0202, 12'o0202, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd150000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tpwclk              ", "clock high for                      ", 12'o0001, 12'o0100, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd150000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tcks                ", "strobe follows the clock by         ", 12'o0001, 12'o0004, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd300000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tpws                ", "strobe high for                     ", 12'o0004, 12'o0400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd100000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "fCLK                ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h044, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_HV5812_INTERVAL_COUNT 7
`define VFD_HV5812_PATHS { \
  "tPHL                ", "output falls after blank in         ", 12'o0010, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd0, 32'd2000000, 32'd2000000, 32'd2000000, \
  "tPLH                ", "output rises after blank in         ", 12'o1000, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h080, 32'd0, 32'd0, 32'd1000000, 32'd1000000, 32'd1000000, \
  "tsto                ", "output follows the strobe by        ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h3ffffffff, 9'h000, 32'd0, 32'd0, 32'd500000, 32'd500000, 32'd500000}
`define VFD_HV5812_PATH_COUNT 3

`define VFD_CS1089_INTERVALS { \
  "FC                  ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd1000000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "TCH                 ", "clock high for                      ", 12'o0001, 12'o0100, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "TCL                 ", "clock low for                       ", 12'o0100, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "TSC                 ", "clock follows stb low by            ", 12'o0400, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd50000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "TST                 ", "stb high for                        ", 12'o0004, 12'o0400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd500000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "data-race           ", "din changes as the clock rises      ", 12'o0202, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h040, 32'd1, 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_CS1089_INTERVAL_COUNT 6
`define VFD_CS1089_PATHS { \
  "TCD                 ", "dout follows the clock by           ", 12'o0100, 12'o0000, 6'o00, 6'o00, 36'h400000000, 9'h000, 32'd0, 32'd200000, 32'd200000, 32'd200000, 32'd200000, \
  "TAN                 ", "anode follows stb by                ", 12'o0005, 12'o0000, 6'o04, 6'o00, 36'h01fffffff, 9'h000, 32'd0, 32'd5000000, 32'd5000000, 32'd5000000, 32'd5000000, \
  "TGL                 ", "grid turns on in                    ", 12'o1015, 12'o0000, 6'o00, 6'o00, 36'h0e0000000, 9'h080, 32'd0, 32'd2000000, 32'd2000000, 32'd2000000, 32'd2000000, \
  "TGO                 ", "grid turns off in                   ", 12'o1015, 12'o0000, 6'o00, 6'o00, 36'h0e0000000, 9'h100, 32'd0, 32'd5000000, 32'd5000000, 32'd5000000, 32'd5000000}
`define VFD_CS1089_PATH_COUNT 4

`define VFD_DS8187_INTERVALS { \
  "fc                  ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd4000000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "PWc                 ", "clock high or low for               ", 12'o0101, 12'o0101, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd1300000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "ts                  ", "data set up for                     ", 12'o0202, 12'o0001, 6'o00, 6'o04, 36'h000000000, 9'h010, 32'd1000000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tH                  ", "data held for                       ", 12'o0001, 12'o0202, 6'o00, 6'o04, 36'h000000000, 9'h00c, 32'd200000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "PWL                 ", "load high for                       ", 12'o0004, 12'o0400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd1300000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "fOSC                ", "oscillator period of                ", 12'o0040, 12'o0040, 6'o10, 6'o00, 36'h000000000, 9'h004, 32'd1220703, 32'd3255208, 32'd0, 32'd0, 32'd0, \
  "load-while-clk-high ", "load rises while the clock is high  ", 12'o0004, 12'o0004, 6'o01, 6'o00, 36'h000000000, 9'h040, 32'd1, 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_DS8187_INTERVAL_COUNT 7
`define VFD_DS8187_PATHS { \
  "tODL                ", "output follows load by              ", 12'o0004, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h000, 32'd0, 32'd8000000, 32'd8000000, 32'd8000000, 32'd8000000, \
  "tODB                ", "output follows blank_in by          ", 12'o2020, 12'o0000, 6'o00, 6'o10, 36'h3ffffffff, 9'h000, 32'd0, 32'd7000000, 32'd7000000, 32'd7000000, 32'd7000000}
`define VFD_DS8187_PATH_COUNT 2

`define VFD_CA3207_INTERVALS { \
  "fCL                 ", "clock period of                     ", 12'o0001, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h004, 32'd71428571, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tSW                 ", "sync high for                       ", 12'o0002, 12'o0200, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd2000000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tSG                 ", "gate opens after sync in            ", 12'o0002, 12'o1400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd500000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCG                 ", "gate opens after the clock in       ", 12'o0001, 12'o1400, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd500000, 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_CA3207_INTERVAL_COUNT 4
`define VFD_CA3207_PATHS { \
  "tGI                 ", "output falls after gate1 in         ", 12'o0004, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd1500000, 32'd1500000, 32'd1500000, 32'd1500000, \
  "tGE                 ", "output rises after gate1 in         ", 12'o0400, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h080, 32'd0, 32'd2300000, 32'd2300000, 32'd2300000, 32'd2300000}
`define VFD_CA3207_PATH_COUNT 2

`define VFD_CA3208_INTERVALS { \
  "fCL                 ", "clock period of                     ", 12'o0001, 12'o0001, 6'o10, 6'o20, 36'h000000000, 9'h004, 32'd2232142, 32'd0, 32'd0, 32'd0, 32'd0, \
  "fD                  ", "data period of                      ", 12'o0002, 12'o0002, 6'o10, 6'o20, 36'h000000000, 9'h004, 32'd4464285, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tSU                 ", "data set up for                     ", 12'o0202, 12'o0001, 6'o10, 6'o20, 36'h000000000, 9'h010, 32'd500000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tH                  ", "data held for                       ", 12'o0001, 12'o0202, 6'o10, 6'o20, 36'h000000000, 9'h00c, 32'd500000, 32'd0, 32'd0, 32'd0, 32'd0, \
  "tCE                 ", "clock follows an enable by          ", 12'o3030, 12'o0001, 6'o00, 6'o00, 36'h000000000, 9'h000, 32'd800000, 32'd0, 32'd0, 32'd0, 32'd0}
`define VFD_CA3208_INTERVAL_COUNT 5
`define VFD_CA3208_PATHS { \
  "tPLH                ", "output rises after the strobe in    ", 12'o0004, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h080, 32'd400000, 32'd1800000, 32'd400000, 32'd1800000, 32'd1800000, \
  "tPHL                ", "output falls after the strobe in    ", 12'o0004, 12'o0000, 6'o00, 6'o00, 36'h3ffffffff, 9'h100, 32'd0, 32'd2600000, 32'd2600000, 32'd2600000, 32'd2600000}
`define VFD_CA3208_PATH_COUNT 2
