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
    .lasting : { *(.lasting) } :data    /* what a restart leaves alone: see board/restart.c */
    .data   : ALIGN(4) { PROVIDE(soc_data_start = .); *(.data .data.* .sdata .sdata.*) } :data
    .tdata  : { *(.tdata .tdata.*) } :data
    .tbss   : { *(.tbss .tbss.* .tcommon) } :data
    .bss    : ALIGN(4) {
        PROVIDE(soc_data_end = .);
        __bss_start = .;
        . += SIZEOF(.tbss) ? SIZEOF(.tbss) + ALIGNOF(.tbss) : 0;    /* ld gives .tbss no room */
        *(.sbss .sbss.* .bss .bss.* COMMON)
        . = ALIGN(4);
        __bss_end = .;
        PROVIDE(soc_data_copy = .);
        . += SIZEOF(.lasting) ? ABSOLUTE(__bss_start) - ADDR(.data) : 0;
        PROVIDE(__heap_start = .);
        . += 4K;    /* the least that is left for the stack */
    }
    __stack_top = DEFINED(__ram_bytes) ? __ram_bytes : 64K;
    PROVIDE(__heap_end = __stack_top - 4K);
    PROVIDE(__tls_base = SIZEOF(.tdata) ? ADDR(.tdata) : ADDR(.tbss));
}
