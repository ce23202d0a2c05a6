# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# tiny FILE [VERILOG]: writes a right design with a frame of 80x60 clocks, whose colour is `colour`.
tiny() {
    cat >"$1" <<END
module tiny (input clk, output hsync, vsync, output [11:0] rgb);
    reg [6:0] x = 0, y = 0;
    reg [11:0] colour = 12'hfff;
    always @(posedge clk) begin
        x <= x == 79 ? 0 : x + 1;
        if (x == 79) y <= y == 59 ? 0 : y + 1;
    end
    assign hsync = !(x >= 68 && x < 76), vsync = !(y >= 52 && y < 54);
    assign rgb = x < 64 && y < 48 ? colour : 0;
${2:-}
endmodule
END
}

# shows RRGGBB ARGUMENT...: the check passes, with a picture of this colour.
shows() {
    exits 0 tvram check "${@:2}" --png picture.png
    equal "$(pixel picture.png 10 10)" "$1"
}
