#include <vfd/vfd.h>

/* One clock with the latch open puts a 1 on the MAX6920's OUT0. */
int main(void) {
    vfd_state state;
    vfd_start(&vfd_max6920, &state, VFD_DIN | VFD_LOAD);
    return vfd_step(&vfd_max6920, &state, VFD_DIN | VFD_LOAD | VFD_CLK) == 1 ? 0 : 1;
}
