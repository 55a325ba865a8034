/* The runtime that the build compiled for our own models, as data for compile/runtime.c. */
    .section .rodata
    .globl built_runtime, built_runtime_end, built_runtime_stamp
built_runtime:
    .incbin "runtime.o"
built_runtime_end:
built_runtime_stamp:
    .incbin "runtime.stamp"
    .byte 0
    .section .note.GNU-stack, "", %progbits
