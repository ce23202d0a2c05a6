# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# A seeds_TARGET function for each target, which fills the current folder from our own files.

# seed NAME [CHOICES]: saves standard input after the two bytes that choose the options.
seed() { { printf '%b' "${2:-\x00\x00}" && cat; } >"$1"; }

# The 8x8 font, a glyph to a line: its code point, then its rows, all in hexadecimal.
glyphs() {
    awk '/^U\+/ { printf "%s%s", end, substr($1, 3); end = "\n" }
         /^[.#]/ { row = 0
                   for (x = 1; x <= 8; x++) row = 2 * row + (substr($1, x, 1) == "#")
                   printf " %02X", row }
         END { print "" }' "$ROOT/fonts/8x8.txt"
}
few_glyphs() { glyphs | grep '^004[1-3]'; }

# rows COUNT: that many rows of the font, in hexadecimal, starting again where it ends.
rows() {
    glyphs | awk -v count="$1" '{ for (i = 2; i <= NF; i++) all[n++] = $i }
                                END { for (i = 0; i < count; i++) print all[i % n] }'
}

bytes() { printf '%b' "$(tr -d ' \n' | sed 's/../\\x&/g')"; }
utf16() { printf '\xFF\xFE' && sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16LE; }

seeds_design_scene() {
    local scene
    for scene in "$ROOT"/examples/*/tests/*.scene; do
        sed '/^#/d' "$scene" | seed "${scene##*/}"
    done
    seed steps <<'END'
design ../rtl "a b.v" --top board -GN=1
param NAME "x"
cell 8x16
set sw[3:0] 4'hC
press u_core.btn for 1.5 ms
reset on
keyboard ps2_clk ps2_data
type "Ab"
gamepad 2 a b for 3 frames
expect picture a.png within 2 s
expect not shows "é"
END
}

seeds_scene() {
    local scene
    for scene in "$ROOT"/tb/scenes/*.scene; do
        sed '/^#/d' "$scene" | seed "${scene##*/}"
    done
    seed terminal <<'END'
core terminal
reference verbatim
send "a\e[6n\r\n" * 3 "\x41é"
send file "fuzzed \"100%s\" file"
expect reply "\e[1;2R"
expect text 0 0 "a" AAAAAA on 000000
expect row -1 ""
expect cursor 1 0
reset bus during "b" after 3 clocks
END
    seed small <<'END'
mode Modeline "small" 1.5 64 66 70 72 24 25 27 30 +hsync -vsync
cell 5x2
charset LATIN1
colour FF8000 to 0000FF
fill random "é\x41" in 1 0 -1 -1
file "fuzzed \"100%s\" file"
traffic 20 in 0..9
clock 1:8 phase 90
expect cell 0 0 0x1F 3
END
    echo 'text 0 0 "wide"' | utf16 | seed utf16
    # Each is one past a limit.
    echo 'expect pixel 640 0 000000' | seed right
    echo 'wait pixel 0 525' | seed below
    echo 'write 255 1 2' | seed past
}

sample_text() {
    printf 'Plain\t\e[1;31mred\e[0m \e[38;5;200mpink\e[48;2;1;2;3m\b\n\e]0;title\ae\xCC\x81 日本 ░\n'
}

seeds_text() {
    local encoding choice=0
    for encoding in UTF-8 UTF-8 CP437 SHIFT_JIS ISO-2022-JP CP1258 UTF-16BE UTF-32LE; do
        sample_text | { iconv -c -f UTF-8 -t $encoding || true; } | seed $choice "\x0$choice\x00"
        choice=$((choice + 1))
    done
    sample_text | utf16 | seed utf16
    printf '\e[38:2:0:1:2:3:4:5:6m' | seed long-colour
    sample_text | iconv -f UTF-8 -t UTF-32BE | seed unmarked
}

small_art() { sed '/^U+0024/,$d' "$ROOT/tb/scenes/odd-shape.font"; }

seeds_art() {
    small_art | seed small
    small_art | utf16 | seed utf16
    sed '/^U+0024/,$d' "$ROOT/fonts/8x8.txt" | seed 8x8
}

psf2() {
    echo 72B54A86 00000000 20000000 01000000 03000000 08000000 08000000 08000000 \
        "$(rows 24)" 41FF 42 E298BA FF 43 FE 65CC81 FF | bytes
}

seeds_psf() {
    psf2 | seed psf2
    echo 3604 00 04 "$(rows 1020)" | bytes | seed glyph-short '\x40\x00' # 256 slots
    echo 3604 00 01 "$(rows 256)" | bytes | seed psf1
    echo 3604 02 01 "$(rows 256)" "$(printf '%02X00FFFF' {0..255})" | bytes | seed psf1-table
}

# hex_font REPLACEMENT: doubles each row's height, or its width too.
hex_font() { few_glyphs | sed -E "s/ (..)/$1/g; s/^..../&:/"; }

seeds_hex() {
    hex_font '\1\1' | seed narrow
    hex_font '\1\1\1\1' | seed wide
    hex_font '\1\1' | utf16 | seed utf16
}

# The choices 0x01 and 0x09 are cells of 8x8 and 8x1.
seeds_memh() {
    rows 1024 | seed 8x8 '\x01\x00'
    rows 128 | seed 8x1 '\x09\x00'
    { echo '// rows' && echo '@0 /* first */' && rows 128 | xargs -n 8; } | seed remarks '\x09\x00'
    printf '%s\n' @46 11111000 | seed binary '\x09\x00'
    rows 128 | utf16 | seed utf16 '\x09\x00'
}

seeds_font_c() {
    { echo 'uint8_t f[128] = {' && rows 128 | sed 's/.*/0x&,/' && echo '};'; } | seed flat '\x09\x00'
    printf '%s\n' '/* 128 glyphs of 8x2: a word per row, the leftmost pixel in bit 7. */' '#define H (1 << 1)' \
        "int f[][H] = {['F'] = {B11, (char)-0b1}," '#if 0' '#endif' '[127] = {0}};' | seed designated
}

seeds_font_coe() {
    { echo 'memory_initialization_radix=16; memory_initialization_vector=' && rows 128 && echo ';'; } |
        seed 8x1 '\x09\x00'
}

seeds_font_intel_hex() {
    printf '%s\n' :020000040800F2 :02008C00F880FA :00000001FF | seed bytes '\x09\x00'
    printf '%s\n' :02008C0003FF70 :02008D0002006F :00000001FF | seed words '\x15\x00'
}

seeds_font_mi() {
    printf '%s\n' '#File_format=AddrHex' '#Address_depth=128' '#Data_width=8' 46:F8 | seed sparse '\x09\x00'
    { printf '%s\n' '#File_format=Hex' '#Address_depth=128' '#Data_width=8' && rows 128; } | seed 8x1 '\x09\x00'
}

seeds_font_mif() {
    echo 'WIDTH=8; DEPTH=128; CONTENT BEGIN [0..7F]:0; 46:F8 80; END;' | seed 8x1 '\x09\x00'
}

seeds_font_sheet() {
    convert -size 32x32 pattern:gray50 -strip PNG:- | seed plain '\x01\x00'
    convert -size 96x64 'xc:#404854' +antialias -fill white \
        -draw 'rectangle 32,32 33,33 rectangle 32,36 33,37' -strip PNG:- | seed specimen
}

# A .fnt of one letter, 8x2.
fnt() {
    echo 0002 A0000000 "$(printf %0136d 0)" 0200 "$(printf %024d 0)" 0200 000000 0800 4646 \
        "$(printf %032d 0)" 7E000000 00 08007E00 00000000 F880 "$(printf %064d 0)" | bytes
}

seeds_font_windows() {
    fnt | seed fnt
    { echo 4D5A "$(printf %0116d 0)" 40000000 4E45 "$(printf %068d 0)" 2800 4000 \
        0400 0880 0100 00000000 0800 0A00 "$(printf %020d 0)" | bytes && fnt; } | seed fon
}

seeds_font_yaff() {
    printf '%s\n' 'encoding: cp437' 'ascent: 2' 'notice:' '  a' 0x46: '"f":' '  @@.' '  @..' '' \
        u+004A: "'j':" '  @' '' '  shift-up: -1' '  offset: 1 0' 32: '  -' | seed labels
}

seeds_raw() {
    rows 1024 | bytes | seed 8x8 '\x01\x00'
    rows 256 | bytes | seed 8x1 '\x09\x00'
    rows 32 | bytes | seed repeated '\x01\x80'
}

bdf_font() {
    local code rows
    printf '%s\n' 'STARTFONT 2.1' 'FONT seed' 'SIZE 8 75 75' 'FONTBOUNDINGBOX 8 8 0 -1' \
        'STARTPROPERTIES 4' 'FONT_ASCENT 7' 'FONT_DESCENT 1' "CHARSET_REGISTRY \"$1\"" \
        'CHARSET_ENCODING "1"' ENDPROPERTIES 'CHARS 3'
    few_glyphs | while read -r code rows; do
        printf '%s\n' "STARTCHAR U+$code" "ENCODING $((16#$code))" 'SWIDTH 1000 0' 'DWIDTH 8 0' \
            'BBX 8 8 0 -1' BITMAP "${rows// /$'\n'}" ENDCHAR
    done
    echo ENDFONT
}

seeds_bdf() {
    bdf_font ISO10646 | seed unicode
    bdf_font ISO8859 | seed latin1
    bdf_font ISO10646 | utf16 | seed utf16
}

# truetype POINT-FLAGS: a font whose one letter has four points, on a grid of 8 pixels to the em.
truetype() {
    local tag table offset=$((12 + 7 * 16)) tables=''
    printf true && echo 0007 0040 0002 0030 | bytes
    while read -r tag table; do
        table=${table// /}
        printf %s "$tag" && printf '00000000 %08X %08X' $offset $((${#table} / 2)) | bytes
        offset=$((offset + ${#table} / 2))
        tables+=$table
    done <<END
cmap 0000 0001 0003 0001 0000000C 0006 000C 0000 0041 0001 0001
glyf 0001 0080 0000 0300 0300 0003 0000 $1 0080 0000 0280 0000 0000 0300 0000 FD00 0000
head 00010000 00010000 00000000 5F0F3CF5 0000 0400 $(printf %040d 0) 0400 0400 0000 0008 0002 0000 0000 0000
hhea 00010000 0380 FF80 0000 0400 0000 0000 0400 0001 $(printf %028d 0) 0002
hmtx 0400 0000 0400 0080
loca 0000 0000 0012 0000
maxp 00010000 0002 0004 0001 0000 0000 0002 $(printf %032d 0)
END
    echo "$tables" | bytes
}

seeds_opentype() {
    truetype 01010101 | seed pixels
    truetype 01000101 | seed smooth '\x01\x00'
}

seeds_gzip() {
    psf2 | seed plain-psf
    hex_font '\1\1' | seed plain-hex
    psf2 | gzip -n | seed psf
    small_art | gzip -n | seed art
    psf2 | gzip -n | gzip -n | seed twice
    { hex_font '\1\1' | gzip -n && echo | gzip -n; } | seed two-members
}

seeds_png() {
    local kind
    for kind in PNG8 PNG24 PNG64; do
        convert -size 5x3 gradient:red-none -strip $kind:- | seed $kind
    done
    convert -size 9x9 pattern:gray50 -strip -interlace PNG PNG:- | seed interlaced
}

seeds_mif() {
    seed ranges <<'END'
-- a remark
WIDTH = 12; DEPTH = 32; % another %
ADDRESS_RADIX = HEX; DATA_RADIX = DEC;
CONTENT BEGIN [0..1F] : 1 -2; 3 : 4 5 6; END;
END
}

seeds_intel_hex() {
    printf '%s\n' :020000020001FB :020000001234B8 :0200010056782F :00000001FF | seed words
}

seeds_init_attribute() {
    seed both <<'END'
(* ram_init_file = "a.mif" *) reg [7:0] a [0:N-1];
reg b [4] /* synthesis ram_init_file = "b.hex" */;
END
}

seeds_netlist() {
    seed register <<'END'
.model top
.inputs clk a
.outputs q[0] y
.subckt $dff CLK=clk D[0]=a Q[0]=q[0]
.attr src "top.v:3.5-3.20"
.subckt $and A=a B=q[0] Y=n
.subckt $mem_v2 RD_ADDR[0]=a RD_CLK=clk RD_DATA[0]=r WR_CLK=clk WR_DATA[0]=n WR_EN[0]=$true
.subckt pll in=clk out=fast
.conn n y
.end
END
}

seeds_vhdl() {
    seed entity <<'END'
library lib; use lib.p.all; package p is end; package body q is end;
entity E is generic (n : bit := '1'); port (a, \b\ : in bit; c : out bit_vector(0 to 3)); end;
architecture r of e is begin u : entity work.f(r) port map (x"0F", bit'('0')); v : g generic map ("a""b");
-- synthesis translate_off
/* block */ end; configuration k of e is for all : g use entity work.h; end;
END
}

seeds_vhdl_rewording() {
    seeds_vhdl
    seed mixed '\x03\x00' <<'END'
library ieee, lib; use ieee.std_logic_unsigned.all; use lib.parts.all;
entity e is generic (n : boolean; w : unsigned(3 downto 0)); port (clk : in bit); end;
architecture r of e is
type row is array (0 to 1) of bit; type rows is array (0 to 1) of row; signal s : rows := (others => '0');
signal j, k : integer range 0 to 3; signal u_q : unsigned(7 downto 0);
procedure p(signal i : out integer range 0 to 9) is begin end;
begin u : m generic map (D => "01", S => 1.5) port map (a => j, unsigned(q) => u_q);
process begin wait until clk = '1'; p(j); u_q(j + 5 mod 4 downto j + 2) <= x"F";
if k = 1 and clk = '1' and clk'event then s <= ("0" & "1", "11"); end if;
case clk is when '0' => k <= sqrt(4); when '1' => null; end case; end process; end;
~module m #(parameter D = 2, S = "x") (input [D-1:0] a, output [7:0] q);
parameter W = 4'h3; e #(.n(1), .w(W)) inner (.clk(a)); endmodule
END
}
# A seed for each line, in which the choice is the last token before a ^.
seeds_mend() {
    local line before count=0
    seed empty </dev/null
    seed cut <<<"module m (input a = 1'"
    while read -r line; do
        before=$(grep -oE '[[:alnum:]_$]+|[^[:space:]]' <<<"module m ${line%%^*}" | wc -l)
        seed $((count++)) "\\x$(printf %02x $((before - 1)))\\x00" <<<"module m ${line/^/} endmodule"
    done <<'END'
(input a = 0,, input b = 1, output bit^,); ;; n #(1) (.a(a)); function f; input wire x; endfunction
(output [3:0] r); wire w; wire w^ = 1; reg s; assign r = {s[0], 2' hFF};
(output reg r); reg t [0:1]; n t^ (.q(r)); always @* begin r = 1'bz; t[0] <= 1'bz; end
(); wire [1:0] t^ [0:1][0:1] = {{1, 2}, {3, 4}}; parameter W = W, X = int'(1.5) + real'(2);
(); n u (.a(7^)); defparam u.v.P = 1, u.Q = 2; endmodule module n(); o v (); /* verilator x */
(); n #(.P(1)) u (.a(1)); endmodule module n #(parameter P = U^) (input a = 1);
(); n^ u (); wire [u.Q:0] w; endmodule module n (); localparam R = 1, Q = R;
(output o); `ifndef VERILATOR /* synthesis translate_off */ bad^ /* synthesis translate_on */ `endif
(input a); `include "a.vh" `define A^ 1
END
}
seeds_verilog() {
    seed rom <"$ROOT/tb/read/sign.v"
    seed timing <"$ROOT/tb/foreign/vga_timing.v"
    seed package <<'END'
`include "a.vh"
package p; endpackage : p
module m import p::*; #(N = 1) ((* keep *) output [0:3] r, g); `ifdef A wire w; `endif endmodule
module n(input c); m u [1:0] (); always #5 f = $fopen("log\"s"); /* open
END
}

seeds_coe() {
    printf '; rows\r\nmemory_initialization_radix=16;\r\nmemory_initialization_vector=\r\n0a, FF\r\n3;' | seed hex
    echo 'MEMORY_INITIALIZATION_RADIX = 2; memory_initialization_vector = 101 1' | seed binary
}

seeds_xci() {
    # shellcheck source=tb/primitives/xci.sh
    . "$ROOT/tb/primitives/xci.sh"
    xci_xml clk_wiz c PRIM_IN_FREQ=50 CLK_OUT1_PORT=pixel CLKOUT2_USED=true | seed clock
    xci_json blk_mem_gen m Memory_Type=True_Dual_Port_RAM Write_Width_B=4 | seed block
    xci_json dist_mem_gen d memory_type=dual_port_ram output_options=both | seed distributed
}

seeds_project() {
    echo '<?xml version="1"?><P><File path="a.v" enable="1"/></P>' | seed gprj
    printf '{"IncludePath" : ["a"], "TopModule" : "t"}' | seed json '\x01\x00'
    echo 'set_global_assignment -name VERILOG_FILE [file join x "a.v"]' | seed qsf '\x02\x00'
    echo 'set_global_assignment -name VERILOG_MACRO "A=<None>"' | seed macro '\x02\x00'
    echo 'PROJECT_REVISION = "a"' | seed qpf '\x03\x00'
    seed xpr '\x04\x00' <<'END'
<FileSet Type="DesignSrcs"><File Path="$PSRCDIR/a.v"><Attr Name="UsedIn" Val="synthesis"/></File>
<Define Name="A" Val="1"/><Option Name="TopModule" Val="t"/></FileSet>
END
    seed list '\x05\x00' <<'END'
+incdir+a+b +define+A=1 -f more.f -y lib /* no */ -v ${ROOT}/a.v // nor
END
    echo 'project: {top_module: t, clock_hz: 25_000, source_files: [a.v]}' | seed yaml '\x06\x00'
}

seeds_bitstream() {
    printf '%s\n' //a 0000011000000000000000000000000000010001000000000100100000011011 \
        00111011100000000000000000000001 11111111 00001000000000000000000000000000 | seed small
}

seeds_pins() {
    echo 'IO_LOC "clk" 52; IO_LOC "a[0]" 71, 70; IO_PORT "clk" PULL_MODE=UP; INS_LOC "a/b" TOPSIDE[0];' | seed cst
}

seeds_constraints() {
    seed xdc <<'END'
set_property -dict {PACKAGE_PIN A1 PULLUP true} [get_ports {a[0] clk}]; # a
create_clock -period "50 MHz" -waveform {0 5} [get_ports clk]
END
    echo 'set_location_assignment PIN_A1 -to clk' | seed qsf '\x01\x00'
    printf 'set_io -pullup yes a[1] 2\nset_frequency clk 12\n' | seed pcf '\x02\x00'
    echo 'NET "clk" LOC=P1 | TNM_NET=g; TIMESPEC TS=PERIOD g 20ns;' | seed ucf '\x03\x00'
    echo 'LOCATE COMP "clk" SITE "A1"; FREQUENCY PORT "clk" 25 MHZ;' | seed lpf '\x04\x00'
    echo 'IO_LOC "clk" 52; IO_PORT "clk" PULL_MODE=UP; // a' | seed cst '\x05\x00'
}
