// SPDX-License-Identifier: MIT
// Gowin's block memory: 2048 bytes of 8 or 9 bits behind two ports. Each signal has port 0 in its
// low part.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off MULTIDRIVEN

module tvram_gowin_ram #(
    parameter BYTE = 8,
    parameter [2048*BYTE-1:0] CONTENTS = 0,
    parameter WIDTH_0 = 8, WIDTH_1 = 8,
    parameter [1:0] PIPELINED = 0,
    parameter [1:0] WRITE_MODE_0 = 0, WRITE_MODE_1 = 0,  // 0 keeps the output, 1 gives new data, 2 old
    parameter [127:0] RESET_MODE = "SYNC"
) (
    input  wire clock_0, clock_1,
    input  wire [1:0] enable, output_enable, reset, write,
    input  wire [2*14-1:0] address,
    input  wire [8*BYTE-1:0] data,
    output wire [8*BYTE-1:0] q
);
`ifndef TVRAM_STRUCTURE
    localparam IS_ASYNC = (RESET_MODE | {16{8'h20}}) == ("async" | {16{8'h20}});

    reg [BYTE-1:0] bytes[0:2047];
    reg [2048*BYTE-1:0] contents;
    integer filled;
    initial begin
        contents = CONTENTS;
        for (filled = 0; filled < 2048; filled = filled + 1)
            bytes[filled] = contents[BYTE*filled+:BYTE];
    end

    genvar p;
    generate
        for (p = 0; p < 2; p = p + 1) begin : port
            localparam integer WIDTH = p ? WIDTH_1 : WIDTH_0;
            localparam MODE = p ? WRITE_MODE_1 : WRITE_MODE_0;
            localparam COUNT = (WIDTH + BYTE - 1) / BYTE;  // of the bytes in a word
            localparam [4*BYTE-1:0] WORD = ~({4 * BYTE{1'b1}} << WIDTH);
            tvram_require #(
                .HOLDS(WIDTH == BYTE || WIDTH == 2 * BYTE || WIDTH == 4 * BYTE ||
                       (BYTE == 8 && (WIDTH == 1 || WIDTH == 2 || WIDTH == 4))),
                .TEXT("BIT_WIDTH must be 1, 2, 4, 8, 16 or 32, or in an X9 memory 9, 18 or 36")
            ) width ();

            // The address counts bits. In a word of several bytes, its lowest bits enable them.
            wire clock = p ? clock_1 : clock_0, cleared = IS_ASYNC && reset[p];
            wire [13:0] at = address[14*p+:14];
            wire [10:0] first = at[13:3] & ~(COUNT - 1);
            wire [2:0] shift = WIDTH < 8 ? at[2:0] & ~(WIDTH - 1) : 0;
            wire [4*BYTE-1:0] written = COUNT == 1 ? WORD << shift :
                WORD & {{BYTE{at[3]}}, {BYTE{at[2]}}, {BYTE{at[1]}}, {BYTE{at[0]}}};
            wire [4*BYTE-1:0] old = {
                bytes[first|11'd3], bytes[first|11'd2], bytes[first|11'd1], bytes[first]
            };
            wire [4*BYTE-1:0] fresh = old & ~written | data[4*BYTE*p+:4*BYTE] << shift & written;

            integer i;
            always @(posedge clock)
                if (enable[p] && write[p])
                    for (i = 0; i < COUNT; i = i + 1) bytes[first+i] <= fresh[BYTE*i+:BYTE];

            reg [4*BYTE-1:0] read = 0, piped = 0;
            always @(posedge clock or posedge cleared)
                if (cleared || reset[p]) begin
                    read  <= 0;
                    piped <= 0;
                end else begin
                    if (enable[p] && (!write[p] || MODE != 0))
                        read <= (write[p] && MODE == 1 ? fresh : old) >> shift & WORD;
                    if (output_enable[p]) piped <= read;
                end
            assign q[4*BYTE*p+:4*BYTE] = PIPELINED[p] ? piped : read;
        end
    endgenerate
`endif
endmodule

// verilator lint_restore
`default_nettype wire
