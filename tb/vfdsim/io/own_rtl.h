/* Where the Verilog that came with the program is. */
#ifndef TB_IO_OWN_RTL_H
#define TB_IO_OWN_RTL_H

/* The folder rtl/, found from the program's own place, so that an installed copy can be moved. Null
 * if there is none. The caller frees it. */
char *find_own_rtl(void);

#endif
