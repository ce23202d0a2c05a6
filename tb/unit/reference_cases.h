// SPDX-License-Identifier: MIT
// Short streams and what they leave, for both the reference and the RTL.
#ifndef TV_UNIT_REFERENCE_CASES_H
#define TV_UNIT_REFERENCE_CASES_H

typedef struct {
    const char *difference; // its row in docs/cores/terminal-sequences.md; NULL if libvterm agrees
    const char *bytes;
    const char *outcome; // ROW,COLUMN=CELL for all but blanks, then the cursor, then the replies
} reference_case;

#define ESC "\033"
#define CSI "\033["

static const reference_case reference_cases[] = {
    {NULL, "A\r\n\tB", "0,0=0741 1,8=0742 at 1,9"},
    {NULL, CSI "1;31;44mA" CSI "7mB", "0,0=1C41 0,1=C142 at 0,2"},
    {NULL, CSI "1;7;33;42m" CSI "X", "0,0=2620 at 0,0"},
    {NULL, CSI "38;5;196;48;5;244mA", "0,0=7441 at 0,1"},
    {NULL, CSI "38;2;255;255;85;48:2:170:170:0mA", "0,0=6E41 at 0,1"},
    {NULL, CSI "38;2;85;0;0;48;2;170;255;255mA", "0,0=F441 at 0,1"},
    {NULL, "é☺⌂╬╭€", "0,0=0782 0,1=0701 0,2=077F 0,3=07CE 0,4=07DA 0,5=07FE at 0,6"},
    {NULL, "é" ESC "(0lsy" ESC "(Bl", "0,0=0782 0,1=07DA 0,2=07C4 0,3=07F3 0,4=076C at 0,5"},
    {NULL, "e\u0301漢", "0,0=0765 0,1=07FE 0,2=07FE at 0,3"},
    {NULL, CSI "30;80HAB", "28,79=0741 29,0=0742 at 29,1"},
    {NULL, CSI "?7l" CSI "80GAB", "0,79=0742 at 0,79"},
    {NULL, CSI "80GA" CSI "?7lB", "0,79=0741 1,0=0742 at 1,1"},
    {NULL, "A\nB\nC" CSI "2;3r" CSI "S", "0,0=0741 1,2=0743 at 0,0"},
    {NULL, CSI "?25l" CSI "12;34H" CSI "6n" CSI "c", "hidden 11,33" CSI "12;34R" CSI "?1;2c"},
    {NULL, "A" CSI "2b", "0,0=0741 0,1=0741 0,2=0741 at 0,3"},
    {NULL, "AB\r" CSI "4hC", "0,0=0743 0,1=0741 0,2=0742 at 0,1"},
    {NULL, CSI "3g" CSI "5G" ESC "H\r\tA", "0,4=0741 at 0,5"},
    {NULL, CSI "4;9r" CSI "?6h" CSI "2HA" CSI "6n", "4,0=0741 at 4,1" CSI "5;2R"},
    {NULL, "A" CSI "?1049h\nB" CSI "?1049l", "0,0=0741 at 0,1"},
    {NULL, "A" CSI "4h" CSI "!p" CSI "?3l\rB", "0,0=0742 0,1=0741 at 0,1"},

    {"`CSI b` up to the last column", CSI "78GA" CSI "bB", "0,77=0741 0,78=0741 0,79=0742 at 0,79"},
    {"`CSI b` after a reset", "A" ESC "c" CSI "b", "at 0,0"},
    {"Mode 47", "A" CSI "?47h", "at 0,1"},
    {"Mode 3", "A" CSI "?40h" CSI "?3l", "at 0,0"},
    {"`ESC c` on the alternate screen", "A" CSI "?1047h" ESC "c" CSI "?1047l", "at 0,0"},
    {"Restoring in origin mode", ESC "7" CSI "4;9r" CSI "?6h" ESC "8", "at 3,0"},
    {"`ESC ] R`, `ESC ] P`", ESC "]RA" ESC "]P1ff8000B", "0,0=0741 0,1=0742 at 0,2"},
    {"Other sequences", "A" CSI "?2J", "0,0=0741 at 0,1"},
    {"Other sequences", ESC "(A#", "0,0=0723 at 0,1"},
    {"Other queries", CSI ">c", "at 0,0"},
    {"Other queries", CSI "?7$p", "at 0,0"},
    {"`CSI s`, `CSI u`", CSI "5;6H" CSI "s\n" CSI "u", "at 4,5"},
    {"Restoring with nothing saved", ESC "8A", "0,0=0741 at 0,1"},
    {"Restoring with nothing saved", "\n" ESC "7" ESC "c" ESC "8", "at 0,0"},
    {"A list of modes", CSI "?1;25l", "hidden 0,0"},
    {"A region's last row of 0", "A" CSI "5;0r" CSI "S", "0,0=0741 at 0,0"},
    {"A parameter above 255", CSI "38;5;257mA", "0,0=0F41 at 0,1"},
    {"A parameter above 255", CSI "4294967297C", "at 0,79"},
    {"Over 16 parameters", CSI "0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;1mA",
     "0,0=0F41 at 0,1"},
    {"`38:2::r:g:b`", CSI "38:2::170:0:0mA", "0,0=0441 at 0,1"},
    {"A colour's missing number", CSI "38;5;mA", "0,0=0041 at 0,1"},
    {"A colour's missing number", CSI "38;2;170;;mA", "0,0=0441 at 0,1"},
    {"Underline colour", CSI "58;5;1mA", "0,0=0741 at 0,1"},
    {"SOS, PM and APC", ESC "Xa" ESC "\\" ESC "^b" ESC "\\" ESC "_c" ESC "\\", "at 0,0"},
    {"Controls in a string", ESC "]0;a\nb\a", "at 0,0"},
    {"A malformed sequence", CSI "1?mA", "0,0=0741 at 0,1"},
    {"A malformed sequence", CSI "1 ;2HA", "0,0=0741 at 0,1"},
    {"A malformed sequence", ESC "éA", "0,0=0741 at 0,1"},
    {"Malformed UTF-8",
     "\xC3"
     "A",
     "0,0=07FE 0,1=0741 at 0,2"},
    {"Malformed UTF-8", "\xF8\x88\x80", "0,0=07FE 0,1=07FE 0,2=07FE at 0,3"},
    {"U+0080 to U+009F",
     "A\xC2\x85"
     "B",
     "0,0=0741 0,1=0742 at 0,2"},
    {"Widths", "A\u0591", "0,0=0741 0,1=07FE at 0,2"},
    {"Widths", "\u1100", "0,0=07FE at 0,1"},
    {"Half of a wide character", CSI "80G漢", "0,79=07FE 1,0=07FE at 1,1"},
    {"Half of a wide character", "漢\rA", "0,0=0741 0,1=07FE at 0,1"},
    {"⎺ ⎻ ⎼ ⎽ ⩽ ⩾ in UTF-8", "⎺⩽", "0,0=07FE 0,1=07FE at 0,2"},
};

#endif
