# Written by `make generate` from cmodel/chips and rtl/chips: edit those.
CHIPS := max6920 max6921 max6931 hv5812 cs1089 ds8187 ca3207 ca3208
