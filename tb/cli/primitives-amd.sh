#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The models of AMD's primitives, and Vivado's IP from its .xci files.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tb/primitives/xci.sh
. "$ROOT/tb/primitives/xci.sh"

test_the_models_match_their_guides() {
    exits 0 iverilog -g2005 -o bench -y "$ROOT/rtl/primitives/amd" -y "$ROOT/rtl/primitives/common" \
        "$ROOT/tb/primitives/amd_tb.v"
    exits 0 vvp -n bench
    equal "$(grep -v finish out)" DONE
}

# design BODY: top.v draws 640x480@60 by `pixel`. Its syncs stop if `wrong` is ever set.
design() {
    cat >top.v <<END
module top (input clk, output reg hs = 1, vs = 1, output reg [2:0] rgb = 0);
    reg [9:0] x = 0, y = 0;
    wire pixel, wrong;
    $1
    reg stopped = 0;
    always @(posedge pixel) begin
        stopped <= stopped | wrong;
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
        {hs, vs} <= stopped ? 3 : {!(x >= 656 && x < 752), !(y == 490 || y == 491)};
        rgb <= x < 640 && y < 480 ? 7 : 0;
    end
endmodule
END
}

# A wizard, and a ROM that answers two clocks late. Vivado's stand-ins lie beside them.
project() {
    design 'wire [11:0] word;
    wizard clocks (.board(clk), .resetn(1), .video(pixel));
    rom picture (.clka(pixel), .addra(x[1:0]), .douta(word));
    assign wrong = x >= 4 && x < 8 && word != (x == 6 ? 2748 : x == 7 ? 1 : x == 4 ? 4095 : 90);'
    xci_xml clk_wiz wizard PRIMARY_PORT=board CLK_OUT1_PORT=video RESET_TYPE=ACTIVE_LOW RESET_PORT=resetn \
        CLKOUT1_REQUESTED_OUT_FREQ=25.175 MMCM_CLKFBOUT_MULT_F=9.125 MMCM_CLKOUT0_DIVIDE_F=36.5 >wizard.xci
    xci_json blk_mem_gen rom Memory_Type=Single_Port_ROM Write_Width_A=12 Write_Depth_A=4 \
        Enable_A=Always_Enabled "Register_PortA_Output_of_Memory_Primitives=$1" Load_Init_File=true \
        Coe_File=C:/Users/me/Picture.coe Fill_Remaining_Memory_Locations=true Remaining_Memory_Locations=5A >rom.xci
    printf '; three of four\r\nmemory_initialization_radix=16;\r\nmemory_initialization_vector=\r\nABC, 1\r\nfff;' >picture.coe
    echo 'module rom (input clka, input [1:0] addra, output [11:0] douta); blk_mem_gen_v8_4_1 core (); endmodule' >rom.v
    echo 'module wizard (input board, resetn, output video); endmodule' >wizard_stub.v
    xci_xml fifo_generator queue >queue.xci
}

test_a_wizard_and_a_rom_need_only_their_xci() {
    project true
    exits 0 tvram check ./*.v ./*.xci --report r.json --png seen.png
    equal "$(jq -c '[.pixel_mhz, .warnings]' r.json)" '[25,[]]'
    exits 2 tvram check top.v --report picture.coe
    has picture.coe ABC
}

long_test_a_rom_without_its_register_answers_early() {
    project false
    exits 1 tvram check top.v --png seen.png
}

long_test_a_generated_wrapper_wins() {
    project true
    echo 'module wizard (input board, resetn, output video); assign video = board; endmodule' >wizard.v
    exits 0 tvram check top.v wizard.xci --clock-mhz 25.2 --report r.json --png seen.png
    equal "$(jq .pixel_mhz r.json)" 25.2
}

# Port A writes the upper byte of word 1, and B reads bytes. The others are written at x == 2.
long_test_rams_follow_their_widths_and_modes() {
    design 'assign pixel = clk;
    wire [15:0] a; wire [7:0] b, first, held, spo, qdpo;
    wide w (.clka(clk), .ena(1), .wea({x == 2, 1'"'"'b0}), .addra(1), .dina(16'"'"'h1234), .douta(a),
            .clkb(clk), .enb(1), .web(0), .addrb(3), .dinb(0), .doutb(b));
    old o (.clka(clk), .ena(1), .wea(x == 2), .addra(0), .dina(7), .douta(first));
    still s (.clka(clk), .ena(1), .wea(x == 2), .addra(x == 2), .dina(7), .douta(held));
    luts l (.clk(clk), .qdpo_clk(clk), .we(x == 2), .a(5), .dpra(5), .d(9), .spo(spo), .qdpo(qdpo));
    reg fresh = 1;
    always @(posedge clk) if (x == 4) fresh <= 0;
    assign wrong = fresh && (x == 3 && (a != 4608 || b != 0 || first != 0 || held != 0 || spo != 9 || qdpo != 3) ||
                             x == 4 && (b != 18 || first != 7 || qdpo != 9));'
    xci_xml blk_mem_gen wide Memory_Type=True_Dual_Port_RAM Write_Width_A=16 Write_Width_B=8 \
        Use_Byte_Write_Enable=true Byte_Size=8 >wide.xci
    xci_xml blk_mem_gen old Memory_Type=Single_Port_RAM Write_Width_A=8 Operating_Mode_A=READ_FIRST >old.xci
    xci_xml blk_mem_gen still Memory_Type=Single_Port_RAM Write_Width_A=8 Operating_Mode_A=NO_CHANGE >still.xci
    xci_xml dist_mem_gen luts memory_type=dual_port_ram data_width=8 output_options=both default_data=3 >luts.xci
    exits 0 tvram check top.v --png seen.png
    sed -i s/NO_CHANGE/WRITE_FIRST/ still.xci
    exits 1 tvram check top.v --png seen.png
}

long_test_controls_left_open_are_idle() {
    design 'wire forwarded;
    PLLE2_BASE #(.CLKFBOUT_MULT(10), .CLKOUT0_DIVIDE(40)) pll (.CLKIN1(clk), .CLKOUT0(pixel));
    ODDR cell_out (.C(pixel), .CE(1), .D1(1), .D2(1), .Q(forwarded));
    assign wrong = x > 3 && !forwarded;'
    exits 0 tvram check top.v --strict --png seen.png
    sed -i 's/.CE(1)/.CE(0)/' top.v
    exits 1 tvram check top.v --png seen.png
}

refused() {
    exits 2 tvram check top.v --top top
    has err "$1"
}

test_a_block_in_use_that_cannot_be_modelled_is_refused() {
    project true
    sed -i s/fff/1fff/ picture.coe
    refused 'picture.coe:5: word 3 is not a number of 12 bits'
    sed -i 's/1fff/1 2 3/' picture.coe
    refused "has more words than the memory's 4"
    rm picture.coe
    refused 'cannot find C:/Users/me/Picture.coe'
    xci_xml clk_wiz wizard 'CLK_OUT1_PORT=a); initial b(' >wizard.xci
    refused 'CLK_OUT1_PORT is not a name'
    echo '<spirit:design' >wizard.xci
    refused 'bad XML'
    design 'queue q (.clk(clk));'
    refused "queue uses Vivado's IP fifo_generator"
}

run_tests "$@"
