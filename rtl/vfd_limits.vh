// The datasheets' timing, in picoseconds. Generated from cmodel/chips by
// `make limits-header`: edit the tables there.
//   _MIN, _MAX                 a guaranteed bound; a frequency is given as its period
//   _AT_MIN, _AT_TYP, _AT_MAX  a path's delay at that corner
//   _ALLOWANCE                 how long an output may take where no delay is guaranteed
`ifndef VFD_LIMITS_VH
`define VFD_LIMITS_VH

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
`define VFD_MAX6921_TCHAIN_MIN(vcc_mv) ((vcc_mv) < 4500 ? 245000 : 155000)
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

`endif
