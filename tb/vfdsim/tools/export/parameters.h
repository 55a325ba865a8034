/* The parameters that an exported module gives to vfd_display. */
#ifndef TB_TOOLS_EXPORT_PARAMETERS_H
#define TB_TOOLS_EXPORT_PARAMETERS_H

#include "tools/export/module.h"

void put_parameters(const module *m);

/* Its SEGMENTS or its DOTS, which vfd_registers takes too. */
void put_digit_kind(const module *m);

#endif
