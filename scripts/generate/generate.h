/* Writes the files that repeat what the chips' descriptors say. Each writer prints one file. */
#ifndef GENERATE_H
#define GENERATE_H

#include <stdio.h>
#include <vfd/chip.h>

#define EACH_CHIP(chip)                                                                            \
    for (const vfd_chip *const *each_ = vfd_chips, *chip; (chip = *each_); each_++)
#define EACH_PORT(port, list) for (const vfd_port *port = (list); port->name; port++)

/* text.c */
typedef struct {
    char text[256];
} word;
__attribute__((format(printf, 1, 2))) word words(const char *format, ...);
word upper(const char *name); /* as in a macro's name */
__attribute__((noreturn, format(printf, 1, 2))) void give_up(const char *format, ...);

/* The line that tells a reader not to edit the file, behind the language's comment mark. */
void print_notice(const char *comment);

/* A figure that may depend on the macro argument `vcc_mv`; `size` is "" or such as "32'd". */
word by_supply(const char *size, int64_t high_vcc, int64_t low_vcc);

/* limits.c, controller.c: rtl/vfd_limits.vh. */
void print_limits(void);
void print_controller_macros(void);
bool is_controlled(const vfd_chip *chip);       /* vfd_controller can drive it */
vfd_time shortest_period(const vfd_chip *chip); /* of any pin that clocks it */

/* wrappers.c: tb/verilog/<chip>_checker.v and <chip>_timed.v. */
void print_checker(const vfd_chip *chip);
void print_timed(const vfd_chip *chip);

/* private_copy.c: the chip's RTL and all that it uses, as the modules `owner`_model and so on. */
void print_private_copy(const vfd_chip *chip, const char *owner);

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
