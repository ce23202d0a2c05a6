// SPDX-License-Identifier: MIT
// Carries out the parser's commands in steps, and keeps the console's cells and registers in line.
`default_nettype none

module terminal_screen (
    input  wire        clk,
    input  wire        rst_n,
    input  wire [20:0] code,
    input  wire [15:0] command,
    input  wire [6:0]  first,
    input  wire        first_is_0,
    input  wire [6:0]  second,
    input  wire        second_is_0,
    input  wire        command_valid,
    output wire        busy,

    input  wire        list_starts,
    input  wire        number_ends,
    input  wire [7:0]  number,
    input  wire [3:0]  past_1040,
    input  wire        number_missing,
    input  wire        colon_follows,

    output wire [7:0]  reply_data,
    output wire        reply_valid,
    input  wire        reply_ready,

    output wire [3:0]  cpu_we,
    output wire [13:2] cpu_addr,
    output wire [31:0] cpu_wdata,
    input  wire [31:0] cpu_rdata
);
    // Most commands are one step. A wide character is printed twice, and to erase the display is to
    // erase in the cursor's line, and then whole rows. These steps may come before a command's own:
    //   "eE"  a new line for a character       "in"  room for it, in insert mode
    //   "s+"  to the alternate screen          "s-"  back to the main one
    //   "cl"  clear, for a change of columns   "e7", "e8"  save or restore the cursor
    reg  [15:0] action;
    reg  [6:0]  count;
    reg         unfinished, again, step;
    wire [1:0]  width;
    wire [15:0] errand;
    wire        wrap_due, inserts, has_errand, has_printed, blitting, replying, tabbing;
    wire        prints     = command == "pr";
    wire        first_wrap = prints && wrap_due;
    wire        first_room = prints && inserts && action != "in";
    wire        is_void    = prints && width == 2'd0 || command == "[b" && !has_printed;
    wire        twice      = command == "[J" || prints && width == 2'd2;

    always @(posedge clk) begin
        step <= 1'b0;
        if (command_valid)
            {unfinished, again} <= {!is_void, 1'b0};
        else if (step && action == command)
            {unfinished, again} <= {twice && !again, 1'b1};
        else if (unfinished && !step && !blitting)
            {step, action} <= {1'b1, first_wrap ? "eE" : first_room ? "in" : has_errand ? errand : command};
        if (!rst_n) step <= 1'b0;
    end

    always @(posedge clk) count <= command[15:8] == "[" ? first : 7'd1;

    assign busy = unfinished || blitting || replying || tabbing;

    wire [7:0] glyph, last_glyph, text_colours, blank_colours;
    wire [6:0] column, tab_stop;
    wire [4:0] row, top, bottom;
    wire       wraps, cursor_shows, feed_returns, confined, homes, draws_lines, jumps, alternate_shows;

    terminal_glyphs glyphs (
        .clk(clk), .code(code), .draws_lines(draws_lines), .glyph(glyph), .width(width)
    );

    terminal_repeat repeater (
        .clk(clk), .step(step), .action(action),
        .glyph(glyph), .last_glyph(last_glyph), .has_printed(has_printed)
    );

    terminal_pen pen (
        .clk(clk), .list_starts(list_starts), .number_ends(number_ends), .number(number),
        .number_missing(number_missing), .colon_follows(colon_follows),
        .step(step), .action(action), .text_colours(text_colours), .blank_colours(blank_colours)
    );

    terminal_modes modes (
        .clk(clk), .list_starts(list_starts), .number_ends(number_ends), .number(number),
        .past_1040(past_1040), .command(command), .alternate_shows(alternate_shows),
        .has_errand(has_errand), .errand(errand), .step(step), .action(action),
        .wraps(wraps), .cursor_shows(cursor_shows), .inserts(inserts), .feed_returns(feed_returns),
        .confined(confined), .homes(homes), .draws_lines(draws_lines)
    );

    terminal_tabs tabs (
        .clk(clk), .rst_n(rst_n), .step(step), .action(action), .count(count), .count_is_0(first_is_0),
        .column(column), .busy(tabbing), .jumps(jumps), .target(tab_stop)
    );

    terminal_cursor cursor (
        .clk(clk), .step(step), .action(action), .wraps(wraps), .feed_returns(feed_returns),
        .confined(confined), .homes(homes), .jumps(jumps), .tab_stop(tab_stop),
        .count(count), .second_count(second), .second_is_0(second_is_0),
        .row(row), .column(column), .wrap_due(wrap_due), .top(top), .bottom(bottom)
    );

    terminal_reply reply (
        .clk(clk), .rst_n(rst_n), .step(step), .action(action),
        .first(first), .first_is_0(first_is_0), .row(row), .column(column), .busy(replying),
        .data(reply_data), .valid(reply_valid), .ready(reply_ready)
    );

    wire [6:0] low, high, places;
    wire       edits, whole_rows, fills, backward;

    terminal_editor editor (
        .action(action), .again(again), .asked(count), .asked_0(first_is_0),
        .row(row), .column(column), .top(top), .bottom(bottom),
        .edits(edits), .whole_rows(whole_rows), .low(low), .high(high),
        .fills(fills), .backward(backward), .count(places)
    );

    wire [15:0] kept;
    wire        saves, restores, walking;

    terminal_alternate alternate (
        .clk(clk), .step(step), .action(action), .shows(alternate_shows),
        .saves(saves), .restores(restores), .walking(walking), .read_data(cpu_rdata), .kept(kept)
    );

    wire [15:0] filler = restores                         ? kept :
                         action == "pr" || action == "[b" ? {text_colours, last_glyph} :
                         action == "#8"                   ? {text_colours, "E"} : {blank_colours, " "};

    wire [31:0] cell_data;
    wire [10:0] cell_address;
    wire [4:0]  origin;
    wire [3:0]  cell_enable;
    wire        cells_have_port;

    terminal_blitter blitter (
        .clk(clk), .rst_n(rst_n), .start(step && edits), .busy(blitting),
        .whole_rows(whole_rows), .low(low), .high(high),
        .fills(fills), .backward(backward), .count(places), .row(row),
        .filler(filler), .saves(saves), .restores(restores), .s0_active(walking),
        .s1_active(cells_have_port), .address(cell_address), .write_enable(cell_enable),
        .write_data(cell_data), .read_data(cpu_rdata), .origin(origin)
    );

    // Whenever the port is free, the console's registers are written in turn.
    localparam [13:0] REGISTERS = 14'h3040;
    localparam [1:0]  CONTROL = 2'd0, CURSOR = 2'd1, SCROLL = 2'd2;

    reg  [1:0] turn;
    wire [7:0] low_byte = turn == CONTROL ? {6'd0, 1'b1, cursor_shows} :    // it does not blink
                          turn == CURSOR  ? {1'b0, column} : {3'd0, origin};

    always @(posedge clk)
        if (!rst_n) turn <= CONTROL;
        else if (!cells_have_port) turn <= turn == SCROLL ? CONTROL : turn + 2'd1;

    assign cpu_we    = cells_have_port ? cell_enable : 4'b0011;
    assign cpu_addr  = cells_have_port ? {1'b0, cell_address} : {REGISTERS[13:4], turn};
    assign cpu_wdata = {cell_data[31:16], cells_have_port ? cell_data[15:0] : {3'd0, row, low_byte}};
endmodule

`default_nettype wire
