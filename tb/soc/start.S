// SPDX-License-Identifier: MIT
// Start-up code: a stack, zeroed variables, main(), and then a jump to itself, which ends the run.
    .section .text.start, "ax"
    .globl _start
_start:
    la      sp, __stack_top
    la      t0, __bss_start
    la      t1, __bss_end
1:  bgeu    t0, t1, 2f
    sw      zero, 0(t0)
    addi    t0, t0, 4
    j       1b
2:  call    main
3:  j       3b

    .text
    .globl soc_cycles
soc_cycles:
    .insn   i SYSTEM, 2, a0, zero, -1024    // rdcycle, whatever extension the assembler files it under
    ret
