/* libvfd: C models of VFD driver chips, their datasheet limits, and a checker for those limits.
 * The caller owns every struct; the library does no I/O, and only device.h allocates. */
#ifndef VFD_VFD_H
#define VFD_VFD_H

#include "chip.h"
#include "device.h"
#include "electrical.h"
#include "limit.h"
#include "pins.h"
#include "timing.h"
#include "watch.h"

#endif
