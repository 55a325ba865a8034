# shellcheck shell=bash disable=SC2034
# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
# Every chip.
ALL_CHIPS=(max6920 max6921 max6931 hv5812 cs1089 ds8187 ca3207 ca3208)
# Those that vfd_controller drives.
CONTROLLED_CHIPS=(max6920 max6921 max6931 hv5812 cs1089 ds8187)
# Those of them with a transparent latch.
LATCH_DRIVERS=(max6920 max6921 max6931 hv5812 cs1089)
# Those of them with no dout.
CHAIN_ENDS=(max6931)
# How many electrodes it drives.
declare -gA CHIP_OUTPUTS=(
    [max6920]='12'
    [max6921]='20'
    [max6931]='20'
    [hv5812]='20'
    [cs1089]='32'
    [ds8187]='33'
    [ca3207]='14'
    [ca3208]='14'
)
# The rate of its fastest pin, rounded up.
declare -gA CHIP_MHZ=(
    [max6920]='5'
    [max6921]='5'
    [max6931]='5'
    [hv5812]='5'
    [cs1089]='1'
    [ds8187]='1'
    [ca3207]='1'
    [ca3208]='1'
)
# The bounds of its delays.
declare -gA CHIP_PATHS=(
    [max6920]='tDO.min tDO.max tBLANK_F.max tBLANK_R.max tLOAD_F.max tLOAD_R.max'
    [max6921]='tDO.min tDO.max tBLANK_F.max tBLANK_R.min tBLANK_R.max tLOAD_F.max tLOAD_R.max'
    [max6931]='tBLANK_F.max tBLANK_R.min tBLANK_R.max tLOAD_F.max tLOAD_R.max'
    [hv5812]=''
    [cs1089]='TCD.max TAN.max TGL.max TGO.max'
    [ds8187]='tODL.max tODB.max'
    [ca3207]='tGI.max tGE.max'
    [ca3208]='tPLH.min tPLH.max tPHL.max'
)
# Its latch pin.
declare -gA CHIP_LATCH=(
    [max6920]='load'
    [max6921]='load'
    [max6931]='load'
    [hv5812]='strobe'
    [cs1089]='stb'
    [ds8187]='load'
)
# When it is blanked, in Verilog.
declare -gA CHIP_DARK=(
    [max6920]='blank'
    [max6921]='blank'
    [max6931]='blank'
    [hv5812]='blank'
    [cs1089]='!gren'
    [ds8187]='!blank_in'
)
