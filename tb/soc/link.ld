/* SPDX-License-Identifier: MIT */
/* Everything lies in one RAM, from the reset address. The loader checks that it fits. */
ENTRY(_start)

PHDRS { code PT_LOAD FLAGS(5); data PT_LOAD FLAGS(6); }

SECTIONS {
    . = 0;
    .text   : { KEEP(*(.text.start)) *(.text .text.*) } :code
    .rodata : { *(.rodata .rodata.* .srodata .srodata.*) }
    .init_array : ALIGN(4) {
        __init_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*)))
        KEEP(*(.init_array))
        __init_end = .;
    } :data
    .data   : { *(.data .data.* .sdata .sdata.*) } :data
    .bss    : ALIGN(4) {
        __bss_start = .;
        *(.sbss .sbss.* .bss .bss.* COMMON)
        . = ALIGN(4);
        __bss_end = .;
        . += 4K;    /* the least that is left for the stack */
    }
    __stack_top = 64K;
}
