#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The models of Intel's primitives, and Quartus's memory files.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

BENCH=(-y "$ROOT/rtl/primitives/intel" -y "$ROOT/rtl/primitives/common" "$ROOT/tb/primitives/intel_tb.v")

test_the_models_behave_as_their_guides_say() {
    iverilog -g2005 -o bench "${BENCH[@]}"
    equal "$(vvp -n bench | grep -v finish)" PASS
}

long_test_the_models_behave_the_same_under_verilator() {
    verilator --binary --timing --timescale 1ns/1ps -Wno-fatal -o bench "${BENCH[@]}" >log 2>&1
    equal "$(obj_dir/bench | grep -v finish)" PASS
}

# design BODY: top.v draws 640x480@60 by a PLL, in four bands of the colour `ink` that `band` selects.
design() {
    cat >top.v <<END
module top (input clk, output reg hs, vs, output reg [7:0] red, green, blue);
    initial {hs, vs, red, green, blue} = {2'b11, 24'd0};
    wire pixel;
    altera_pll #(.reference_clock_frequency("50.0 MHz"), .output_clock_frequency0("25.175000 MHz"))
        pll (.refclk(clk), .outclk(pixel));
    reg [9:0] x = 0, y = 0;
    wire [1:0] band = y[8:7];
    wire [23:0] ink;
    $1
    always @(posedge pixel) begin
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
        {hs, vs} <= {!(x >= 656 && x < 752), !(y == 490 || y == 491)};
        {red, green, blue} <= x < 640 && y < 480 ? ink : 0;
    end
endmodule
END
}

rom() {
    design "altsyncram rom (.clock0(pixel), .address_a(band), .q_a(ink));
    defparam rom.operation_mode = \"ROM\", rom.width_a = 24, rom.widthad_a = 2, rom.init_file = \"$1\";"
}

shows() {
    exits 0 tvram check top.v --png seen.png --report r.json --strict
    equal "$(for y in 9 139 269 399; do pixel seen.png 99 $y && echo; done | xargs)" "$1"
}

refuses() {
    exits 2 tvram check top.v
    has err "$1"
}

test_a_rom_shows_a_mif_whose_path_is_stale() {
    rom '..\\..\\old\\Ink.MIF'
    mkdir ip
    printf '%s\r\n' $'-- caf\xE9' 'width=24; depth=256; % two' 'lines % data_radix=dec;' \
        'content begin [0..3] : 255 -256; 2 : 65536; end;' >ip/ink.mif
    shows '0000FF FFFF00 010000 FFFF00'
    equal "$(jq .pixel_mhz r.json)" 25.175
    sed -i 's/65536/6553A/' ip/ink.mif
    refuses "ink.mif:4: expected a decimal number, not '6553A'"
}

long_test_a_write_passes_through_a_wizard_s_pulled_input() {
    design 'ram ram (.clock(pixel), .wren(x == 700), .address(band), .q(ink));'
    cat >>top.v <<'END'
module ram (clock, wren, address, q);
    input clock, wren; input [1:0] address; output [23:0] q;
    tri1 clock; tri0 wren;
    altsyncram #(.operation_mode("SINGLE_PORT"), .width_a(24), .widthad_a(2))
        block (.clock0(clock), .wren_a(wren), .address_a(address), .data_a({address, 22'hFF}), .q_a(q));
endmodule
END
    shows '0000FF 4000FF 8000FF C000FF'
}

long_test_each_form_of_file_fills_a_rom() {
    rom /gone/ink.hex
    refuses ink.hex
    printf '%s\n' :0300000012345661 :03000100ABCDEF95 :020000040000FA :03000300010203F4 :00000001FF >ink.hex
    shows '123456 ABCDEF 000000 010203'
    printf '%s\n' :06000000123456ABCDEFF7 :03000200010203F5 :00000001FF >ink.hex
    shows '123456 ABCDEF 010203 000000'
    sed -i 's/F5$/F6/' ink.hex
    refuses 'ink.hex:2: the checksum is F6, and should be F5'
    sed -i '2,$d' ink.hex
    refuses 'ink.hex:1: the last record'
    echo 'WIDTH=24; DEPTH=4; ADDRESS_RADIX=BIN; DATA_RADIX=OCT; CONTENT BEGIN 0 : 1; 10 : 377 400; END;' >ink.hex
    shows '000001 000000 0000FF 000100'
    sed -i 's/10 :/100 :/' ink.hex
    refuses 'ink.hex:1: the address 100 is not from 0 to 3'
}

long_test_ram_init_file_fills_an_array_as_readmemh_does() {
    echo 'WIDTH=24; DEPTH=4; CONTENT BEGIN 0 : 123456 FF; END;' >ink.mif
    design '(* ram_init_file = "ink.mif" *) reg [23:0] inks [3:0]; assign ink = inks[band];'
    shows '123456 0000FF 000000 000000'
    design 'reg [23:0] inks [4] /* synthesis ram_init_file = "ink.mif" */; assign ink = inks[band];'
    shows '123456 0000FF 000000 000000'
    design '(* ram_init_file = "ink.mif" *) reg [23:0] inks [2][2]; assign ink = inks[0][band[0]];'
    refuses 'one dimension'
    design '(* ram_init_file = "gone.mif" *) reg [23:0] inks [3:0]; assign ink = inks[band];'
    refuses gone.mif
    grep -q "^top.v:$(grep -n gone.mif top.v | cut -d: -f1): " err || fail "wrong place: $(cat err)"
    printf '%s\n' '// WIDTH' DE AD BE EF >ink.mif
    # shellcheck disable=SC2016
    design '(* ram_init_file = "gone.mif" *) reg [23:0] inks [0:3];
        initial $readmemh("ink.mif", inks); assign ink = inks[band];'
    shows '0000DE 0000AD 0000BE 0000EF'
}

# hex FILE ADDRESS:DIGITS...: writes an Intel HEX file.
hex() {
    local pair digits record sum at
    for pair in "${@:2}"; do
        digits=${pair#*:} sum=0
        record=$(printf %02X%04X00%s $((${#digits} / 2)) "${pair%:*}" "$digits")
        for ((at = 0; at < ${#record}; at += 2)); do sum=$((sum + 16#${record:at:2})); done
        printf ':%s%02X\r\n' "$record" $((-sum & 255))
    done >"$1"
    printf ':00000001FF\r\n' >>"$1"
}

# Quartus gives a word whole bytes, and writes one or several to a record.
long_test_words_of_any_width_come_from_a_file() {
    design 'wire [8:0] nine; wire [39:0] forty; wire one; wire [11:0] cut;
    altsyncram #(.operation_mode("ROM"), .width_a(9), .widthad_a(2), .init_file("9.hex"))
        a (.clock0(pixel), .address_a(band), .q_a(nine));
    altsyncram #(.operation_mode("ROM"), .width_a(40), .widthad_a(2), .init_file("40.hex"))
        b (.clock0(pixel), .address_a(band), .q_a(forty));
    altsyncram #(.operation_mode("ROM"), .width_a(1), .widthad_a(2), .init_file("1.hex"))
        c (.clock0(pixel), .address_a(band), .q_a(one));
    altsyncram #(.operation_mode("ROM"), .width_a(12), .widthad_a(2), .init_file("16.mif"))
        d (.clock0(pixel), .address_a(band), .q_a(cut));
    assign ink = {cut[11:8], forty[39:36], forty[3:0], cut == 291, 1 == 0, one, nine};'
    hex 9.hex 0:01FF0002 2:01030004
    hex 40.hex 0:A000000001 1:B000000002 2:C000000003 3:D000000004
    hex 1.hex 0:01 1:00 2:00 3:01
    echo 'WIDTH=16; DEPTH=4; CONTENT BEGIN 0 : F123 E200 D300 C400; END;' >16.mif
    shows '1A1BFF 2B2002 3C3103 4D4204'
}

run_tests "$@"
