// SPDX-License-Identifier: MIT
// The board's project, for `tvram check rtl/tang_nano_9k`.
--top-module tang_nano_9k_top
tang_nano_9k_top.v
tang_nano_9k_terminal.v
-y .
-y ..
-y ../dvi
-y ../uart
-y ../common
-y ../console
-y ../terminal
