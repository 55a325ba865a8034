/* A display on a soft CPU's bus: the registers of `vfdsim export --bus`. For a 32-bit CPU, as
 *
 *     volatile vfd_registers *const display = (volatile vfd_registers *)0x40000000;
 *
 * Every access here is to a whole word, so byte order does not matter. */
#ifndef VFD_REGISTERS_H
#define VFD_REGISTERS_H

#include <stdint.h>

typedef struct {
    uint32_t info;       /* read only: see vfd_digits() and those after it */
    uint32_t control;    /* VFD_HOLD and VFD_INTERRUPTS */
    uint32_t brightness; /* 0 dark to 255 full */
    uint32_t status;     /* VFD_FRAME; write it back to clear it */
    uint32_t outside_the_map[508];
    uint32_t places[512]; /* the digits from the left, then the symbols */
} vfd_registers;

#define VFD_HOLD 0x1U       /* control: keep writes to the places back */
#define VFD_INTERRUPTS 0x2U /* control: irq follows VFD_FRAME */
#define VFD_FRAME 0x1U      /* status: a scan has started */

#define VFD_POINT 0x80U   /* in a place, with a character */
#define VFD_RAW 0x800000U /* in a place: the lower bits are segments, not a character */
#define VFD_DIM_SHIFT 24  /* in a place: 0 as bright as the tube, to 255 dark */
#define VFD_DIM 0xff000000U

static inline unsigned vfd_digits(const volatile vfd_registers *display) {
    return display->info & 0xffffU;
}

static inline unsigned vfd_symbols(const volatile vfd_registers *display) {
    return display->info >> 16 & 0xffU;
}

/* 0 on a tube of dots, which takes no VFD_RAW. */
static inline unsigned vfd_segments(const volatile vfd_registers *display) {
    return display->info >> 24;
}

/* `shape` is a character, perhaps with VFD_POINT, or VFD_RAW and segments. */
static inline void vfd_put(volatile vfd_registers *display, unsigned digit, uint32_t shape) {
    display->places[digit] = (display->places[digit] & VFD_DIM) | shape;
}

static inline void vfd_dim(volatile vfd_registers *display, unsigned digit, uint8_t dim) {
    display->places[digit] = (display->places[digit] & ~VFD_DIM) | (uint32_t)dim << VFD_DIM_SHIFT;
}

static inline void vfd_light(volatile vfd_registers *display, unsigned symbol, int lit) {
    display->places[vfd_digits(display) + symbol] = lit != 0;
}

/* Shows `text` all at once, from the left, cut or padded to the tube. On a tube of segments, a '.'
 * joins the character before it as its point. On one of dots, each byte is a code. */
static inline void vfd_print(volatile vfd_registers *display, const char *text) {
    const uint32_t control = display->control;
    const unsigned digits = vfd_digits(display);
    const int dots = vfd_segments(display) == 0;
    display->control = control | VFD_HOLD;
    for (unsigned digit = 0; digit < digits; digit++) {
        uint32_t shape = ' ';
        if (*text && (dots || *text != '.'))
            shape = (uint32_t)*text++ & (dots ? 0xffU : 0x7fU);
        if (!dots && *text == '.') {
            shape |= VFD_POINT;
            text++;
        }
        vfd_put(display, digit, shape);
    }
    display->control = control;
}

#endif
