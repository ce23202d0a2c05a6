// SPDX-License-Identifier: MIT
// Start-up code: a stack, zeroed variables, constructors, main(), and a jump to itself to end the run.
    .section .text.start, "ax"
    .globl _start
_start:
    la      sp, __stack_top
#ifdef SOC_PICOLIBC
    la      tp, __tls_base      // errno is thread-local
#endif
#ifdef SOC_BOARD
    call    soc_restart
#endif
    la      t0, __bss_start
    la      t1, __bss_end
1:  bgeu    t0, t1, 2f
    sw      zero, 0(t0)
    addi    t0, t0, 4
    j       1b
2:  la      s0, __init_start
    la      s1, __init_end
3:  bgeu    s0, s1, 4f
    lw      t1, 0(s0)
    jalr    t1
    addi    s0, s0, 4
    j       3b
4:  call    main
5:  j       5b

    .text
    .globl soc_cycles
soc_cycles:
    .insn   i SYSTEM, 2, a0, zero, -1024    // rdcycle, whatever extension the assembler files it under
    ret
