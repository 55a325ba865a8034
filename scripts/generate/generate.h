/* Writes the files that repeat what the chips' descriptors say. Each writer prints one file. */
#ifndef GENERATE_H
#define GENERATE_H

#include "tools/verilog/words.h"
#include <stdio.h>

#define EACH_CHIP(chip)                                                                            \
    for (const vfd_chip *const *each_ = vfd_chips, *chip; (chip = *each_); each_++)

/* text.c */
__attribute__((noreturn, format(printf, 1, 2))) void give_up(const char *format, ...);

/* The line that tells a reader not to edit the file, behind the language's comment mark. */
void print_notice(const char *comment);

/* limits.c, controller.c: rtl/vfd_limits.vh. */
void print_limits(void);
void print_controller_macros(void);
bool is_controlled(const vfd_chip *chip);       /* vfd_controller can drive it */
vfd_time shortest_period(const vfd_chip *chip); /* of any pin that clocks it */

/* constraints.c: rtl/constraints/<chip>.sdc and <chip>.pcf. */
void print_sdc(const vfd_chip *chip);
void print_pcf(const vfd_chip *chip);

/* font.c */
void print_font(void);

/* lists.c */
void print_make_list(void);
void print_port_list(void);
void print_models_core(void);
void print_checkers_core(void);

/* tests.c */
void print_test_list(void);
void print_proof_driver(void);
void print_controller_part(void);

#endif
