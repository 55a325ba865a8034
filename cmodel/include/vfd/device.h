/* One chip and its timing checks behind an opaque handle, for DPI-C, ctypes and other foreign
 * callers. Only integers and strings cross it. Times are in picoseconds.
 *
 * A wrong call is remembered: from then on the device never passes, and its report gives the cause.
 * So a bench that tests vfd_device_passed at the end may ignore every other result. */
#ifndef VFD_DEVICE_H
#define VFD_DEVICE_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct vfd_device vfd_device;

/* The id of each chip, from 0; then "". */
const char *vfd_device_chip(int index);

/* `vcc_mv` is the logic supply, or 0 for 5 V. An unknown chip or supply is a wrong call, so this
 * returns null only if memory has run out. Every function takes that null as a failed device. */
vfd_device *vfd_device_open(const char *chip, int vcc_mv);
void vfd_device_close(vfd_device *device);

/* Gives an input the level that it has from the next step on. Returns 0, or -1 if the call is
 * wrong. */
int vfd_device_set(vfd_device *device, const char *pin, int level);

/* The inputs take their levels at `time_ps`, which never decreases. The first levels are not edges.
 * Steps at one time count as one, so a simulator's delta cycles make no edges of their own.
 * Returns the number of violations so far, or -1 if the call is wrong. */
int64_t vfd_device_step(vfd_device *device, int64_t time_ps);

/* An output after the last step, with no delay; -1 if the call is wrong. */
int64_t vfd_device_get(vfd_device *device, const char *pin);

/* 1 if something was measured, no limit was violated and no call was wrong; otherwise 0. */
int vfd_device_passed(const vfd_device *device);

/* A line for each reason not to pass and for each warning. It lasts until the next report. */
const char *vfd_device_report(vfd_device *device);

/* The datasheet's name for each check, from 0; then "". A check is one bound of one limit. */
const char *vfd_device_check(const vfd_device *device, int index);

/* A check's "is_max", "is_warning", "bound_ps", "checked", "violations", "worst_ps" or "first_ps".
 * It is -1 for a time that there has not been, or if the call is wrong. */
int64_t vfd_device_figure(vfd_device *device, int index, const char *figure);

#ifdef __cplusplus
}
#endif
#endif
