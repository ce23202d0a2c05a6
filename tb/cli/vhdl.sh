#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# tvram check on VHDL, alone and mixed with Verilog.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

IEEE='library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;'

# design CONTEXT DECLARATIONS STATEMENTS: top.vhd draws 640x480@60 by `pixel`, in the colour `ink`.
# Its lines 1, 6 and 8 start with the three.
design() {
    cat >top.vhd <<END
$IEEE $1
entity Top is generic (N : integer := 0);
    port (Clk : in std_logic; hs, vs : out std_logic; rgb : out std_logic_vector(2 downto 0)); end;
architecture rtl of TOP is
    signal pixel : std_logic; signal ink : std_logic_vector(2 downto 0); signal x, y : natural range 0 to 799;
    $2
begin
    $3
    process (pixel) begin
        if rising_edge(pixel) then
            x <= (x + 1) mod 800;
            if x = 799 then y <= (y + 1) mod 525; end if;
        end if;
    end process;
    hs <= '0' when x >= 656 and x < 752 else '1';
    vs <= '0' when y = 490 or y = 491 else '1';
    rgb <= ink when x < 640 and y < 480 else "000";
end;
END
}
PLAIN='pixel <= clk; ink <= "111";'

# verdict STATUS FAULTS/WARNINGS ARGUMENT...
verdict() {
    exits "$1" tvram check --report r.json --png seen.png "${@:3}"
    equal "$(jq -r '"\([.faults[].kind] | join(","))/\([.warnings[].kind] | join(","))"' r.json)" "$2"
}

colour() {
    equal "$(convert seen.png -format '%[hex:p{9,9}]' info: | cut -c1-6)" "$1"
}

# agrees: sum.vhd comes to what GHDL's own simulator works out, and an assertion says if not.
agrees() {
    cat >bench.vhd <<END
$IEEE entity bench is end;
architecture sim of bench is signal clk : std_logic := '0'; signal total : unsigned(23 downto 0); begin
    u : entity work.sum port map (clk, total, open);
    process begin
        for i in 1 to 600 loop wait for 1 ns; clk <= not clk; end loop;
        report "sum=" & integer'image(to_integer(total)); wait;
    end process;
end;
END
    local sum
    sed 's/" & x\?"//g' sum.vhd >plain.vhd
    sum=$(ghdl -c --std=08 -fsynopsys plain.vhd bench.vhd -r bench | sed -n 's/.*sum=//p')
    design 'library xil_defaultlib;' 'signal u_output : unsigned(23 downto 0); signal done : boolean;' \
        "$PLAIN assert not done or u_output = N report \"100% wrong\"; u : entity xil_defaultlib.SUM port map (clk, u_output, done);"
    verdict 0 / bench.vhd top.vhd sum.vhd -G "N=$sum"
    verdict 1 assertion/ top.vhd -G "N=$((sum ^ 1))"
    has out 'top.vhd:8: 100% wrong'
}

# gates SLICE: every gate that GHDL 2.0 miswrites feeds the sum.
gates() {
    cat >sum.vhd <<END
$IEEE entity sum is port (clk : in std_logic; output : out unsigned(23 downto 0); done : out boolean); end;
architecture rtl of sum is
    type bytes is array (0 to 3) of signed(7 downto 0);
    type grid is array (0 to 3) of bytes;
    type state is (idle, busy, over);
    constant rom : bytes := ("1000" & "0001", x"0" & x"2", x"F3", x"44");
    constant wide : unsigned(39 downto 0) := x"123456789A";
    signal ram : bytes := (others => x"05");
    signal cells : grid := (others => rom);
    signal reg : unsigned(23 downto 0) := x"00BEEF";
    signal held : unsigned(7 downto 0) := x"A5";
    signal n : natural range 0 to 255 := 0;
    signal now : state;
    signal clear : std_logic := '0';
begin
    output <= reg;
    done <= n = 255;
    process (clk, clear) begin
        if clear = '1' then held <= x"11"; elsif rising_edge(clk) then held <= held + 3; end if;
    end process;
    process (clk)
        variable a, b : signed(7 downto 0);
        variable k, j : natural range 0 to 3;
        variable t, bits : unsigned(23 downto 0);
        procedure add(value : signed) is begin t := rotate_left(t, 5) + unsigned(resize(value, 24)); end;
    begin
        if rising_edge(clk) and n < 255 then
            t := reg; a := signed(t(7 downto 0)); b := signed(t(15 downto 9) & '1'); k := n mod 4; j := n / 4 mod 4;
            add(shift_right(a, k)); add(a / b); add(a mod b); add(a rem b); add(abs a); add(a * b);
            add(minimum(a, b)); add(maximum(a, b)); add(rom(k)); add(ram(j)); add(cells(k)(j));
            add(signed(wide($1))); add(signed(t(j + 3 downto j)));
            bits := t; bits(j * 4 + 3 downto j * 4) := held(3 downto 0); bits(k) := '0'; add(signed(bits));
            add(signed(held)); add(to_signed((to_integer(a) - 5) / 4 + (to_integer(a) mod 7), 9));
            case now is
                when idle => now <= busy;
                when busy => now <= over; add(a);
                when others => now <= idle; add(b);
            end case;
            ram(k) <= a; cells(j)(k) <= b; reg <= t; n <= n + 1;
        end if;
    end process;
end;
END
}

test_the_translation_computes_what_ghdl_simulates() {
    gates '39 downto 32'
    agrees
}

# With an index that cannot reach the last byte, GHDL crashes unless it leaves memories alone.
long_test_the_translation_without_memories() {
    gates 'k * 8 + 7 downto k * 8'
    agrees
}

long_test_operators_that_ghdl_cannot_synthesise() {
    cat >sum.vhd <<END
$IEEE use ieee.std_logic_unsigned.all;
entity sum is port (clk : in std_logic; output : out unsigned(23 downto 0); done : out boolean); end;
architecture rtl of sum is
    constant c : std_logic_vector(7 downto 0) := x"C8";
    signal t : std_logic_vector(23 downto 0) := x"00BEEF";
    signal n : natural range 0 to 255 := 0;
begin
    output <= unsigned(t);
    done <= n = 255;
    process (clk) variable v : std_logic_vector(23 downto 0); begin
        if rising_edge(clk) and n < 255 then
            v := (t(18 downto 0) & t(23 downto 19)) + (c - 3) + c * t(7 downto 0) + t(2) - 77;
            if t(7 downto 0) < c - 9 and c > 5 then v := v + abs (n - 99); end if;
            if t(3 downto 0) /= c(7 downto 3) - "1111" then v := 1 + v + (n - 50) ** 2 + 2 ** (n mod 9); end if;
            t <= shr(v, t(0 downto 0)) + conv_integer(v(4 downto 0)); n <= n + 1;
        end if;
    end process;
end;
END
    agrees
}

# sum DECLARATIONS STATEMENTS: the statements work on t, with j counting from 0 to 3.
sum() {
    cat >sum.vhd <<END
$IEEE entity sum is port (clk : in std_logic; output : out unsigned(23 downto 0); done : out boolean); end;
architecture rtl of sum is
    signal reg : unsigned(23 downto 0) := x"C0BEEF";
    signal n : natural range 0 to 255 := 0;
    $1
begin
    output <= reg;
    done <= n = 255;
    process (clk)
        variable j : natural range 0 to 3;
        variable t : unsigned(23 downto 0);
        variable up : unsigned(0 to 23);
        procedure add(value : unsigned) is begin t := rotate_left(t, 5) + value; end;
    begin
        if n < 255 and clk = '1' and clk'event then
            t := reg; up := reg; j := n mod 4;
            $2
            reg <= t; n <= n + 1;
        end if;
    end process;
end;
END
}

long_test_slices_whose_bounds_outgrow_their_variable() {
    sum '' 'add(t(j + 5 downto j + 2)); add(up(j + 2 to j + 5)); add(t(23 - j * 4 downto 20 - j * 4));
        add(reg(to_integer(reg(1 downto 0)) + 9 downto to_integer(reg(1 downto 0)) + 7));
        t(4 * (j + 2) - 1 downto 4 * (j + 1)) := reg(3 downto 0); t(j + 7 downto j + 6) := "10";
        add(t(n mod 4 + 5 downto n mod 4 + 3)); add(t(20 - n mod 2 ** 2 * 3 downto 18 - n mod 2 ** 2 * 3));'
    agrees
}

long_test_functions_of_math_real_that_ghdl_lacks() {
    IEEE="$IEEE use ieee.math_real.all;"
    sum 'constant k : integer := integer(sqrt(500.0) * 9.0 + exp(3.0) + log(9.0) * 50.0 + log(81.0, 3.0) + trunc(-2.7) + log10(5.0e4) * 30.0);' \
        'add(to_unsigned(k, 12));'
    agrees
}

long_test_a_procedure_drives_integer_signals_of_any_range() {
    sum 'signal a, b, c : integer range 0 to 9 := 2; signal d : natural range 0 to 99 := 0;
        procedure step(last : integer; signal count : inout natural) is
        begin if count = last then count <= 0; else count <= count + 1; end if; end;' \
        'step(9, a); step(count => d, last => 70); step(4, c); add(to_unsigned(a + b * c + d, 9));'
    agrees
}

long_test_choices_need_no_others_if_they_name_every_pattern() {
    design '' 'signal two : std_logic_vector(1 downto 0);' "pixel <= clk; two <= \"10\";
        with two(1) select ink(2) <= '0' when '0', '1' when '1';
        process (two) begin case two is when \"00\" => ink(1 downto 0) <= \"10\";
            when \"01\" => ink(1 downto 0) <= \"00\"; when \"11\" | \"10\" => ink(1 downto 0) <= \"01\"; end case; end process;"
    verdict 0 / top.vhd
    colour FF00FF
    sed -i 's/"11" | //' top.vhd
    exits 2 tvram check top.vhd
    has err 'top.vhd:10: missing choice'
}

long_test_waiting_until_a_level_is_an_edge() {
    design '' '' "ink <= \"111\"; process begin wait until (clk = '1'); pixel <= not pixel; end process;"
    verdict 0 / top.vhd
    colour FFFFFF
}

long_test_a_latch_holds_its_value() {
    design '' 'signal blue : std_logic;' "pixel <= clk; blue <= '1' when x = 2;
        process (x, blue) begin if x = 3 then ink <= \"01\" & blue; elsif x = 20 then ink <= \"100\"; end if; end process;"
    verdict 0 / top.vhd
    colour 00FFFF
}

long_test_a_structure_finding_names_the_vhdl_line() {
    design '' '' "$PLAIN"
    exits 1 tvram check top.vhd --strict
    has out 'top.vhd:15: hs is a sync decoded by logic'
}

test_errors_name_the_vhdl_line() {
    design '' '' 'pixel <= clock;'
    exits 2 tvram check top.vhd
    has err 'top.vhd:8: no declaration for "clock"'
    design '' 'component lost port (i : in std_logic; o : out std_logic); end component;' \
        'u : lost port map (clk, pixel);'
    exits 2 tvram check top.vhd
    has err top.vhd:8
}

test_contain_keeps_vhdl_from_writing() {
    echo precious >kept.txt
    design 'use std.textio.all;' "file log : text open write_mode is \"$PWD/kept.txt\";" "$PLAIN"
    exits 2 tvram check top.vhd --contain
    has err 'top.vhd:6: may open a file for writing'
    equal "$(cat kept.txt)" precious
}

long_test_without_ghdl_only_vhdl_is_lost() {
    design '' '' "$PLAIN"
    mkdir bin
    ln -s "$(command -v verilator)" bin
    exits 2 env PATH="$PWD/bin" "$ROOT/build/tvram" check top.vhd
    has err 'top.vhd: is VHDL, which needs GHDL'
}

long_test_vhdl_93_as_it_is_saved_with_a_file_that_it_reads() {
    design 'use std.textio.all;' 'impure function load return bit_vector is
        file f : text open read_mode is "data/" & "ink.txt"; variable l : line; variable v : bit_vector(2 downto 0);
        begin readline(f, l); read(l, v); return v; end;
        constant default : bit_vector(2 downto 0) := load;' \
        $'pixel <= clk; ink <= to_stdlogicvector(default); -- caf\xE9 \x85\x93
        assert x /= 5 report "only a note" severity note;'
    mkdir src data
    sed 's/$/\r/' top.vhd >src/top.vhd
    echo 'entity broken is port (a : in nothing); end' >src/broken.vhd
    echo 100 >data/ink.txt
    verdict 0 / src/*.vhd --top top
    colour FF0000
    echo 001 >data/ink.txt
    verdict 0 / src/*.vhd --top top
    colour 0000FF
    equal "$(echo src/*)" 'src/broken.vhd src/top.vhd'
}

long_test_a_vendors_pll_gets_its_generics() {
    design 'library UNISIM; use unisim.vcomponents.all;' 'signal back, fast : std_logic;' \
        "ink <= \"111\"; b : bufg port map (I => fast, O => pixel);
        pll : mmcme2_base generic map (clkin1_period => 10.0, CLKFBOUT_MULT_F => 9.125, BANDWIDTH => \"OPTIMIZED\",
            CLKOUT0_DIVIDE_F => 36.25, DIVCLK_DIVIDE => 1, STARTUP_WAIT => false)
        port map (clkin1 => clk, clkfbin => back, clkfbout => back, clkout0 => fast, rst => '0', pwrdwn => '0', locked => open);"
    verdict 0 / top.vhd
    equal "$(jq '.pixel_mhz * 100 | round' r.json)" 2517
    sed -i 's/36.25/30.0/' top.vhd
    exits 1 tvram check top.vhd
}

long_test_a_wizards_altpll_and_altsyncram() {
    design 'library altera_mf; use altera_mf.all; use altera_mf.altera_mf_components.all;' \
        'signal clocks : std_logic_vector(4 downto 0); signal ins : std_logic_vector(1 downto 0);
        component altpll generic (clk0_divide_by, clk0_multiply_by, inclk0_input_frequency, width_clock : natural;
            operation_mode : string);
        port (inclk : in std_logic_vector(1 downto 0); clk : out std_logic_vector(4 downto 0)); end component;' \
        "ins <= '0' & clk; pixel <= clocks(0);
        pll : altpll generic map (2000, 1007, 20000, 5, \"NORMAL\") port map (ins, clocks);
        rom : altsyncram generic map (operation_mode => \"ROM\", init_file => \"ink.mif\", width_a => 3,
            widthad_a => 1, numwords_a => 2) port map (clock0 => pixel, address_a => \"1\", q_a => ink);"
    echo 'WIDTH=3; DEPTH=2; ADDRESS_RADIX=UNS; DATA_RADIX=UNS; CONTENT BEGIN 0:1; 1:2; END;' >ink.mif
    verdict 0 / top.vhd
    equal "$(jq .pixel_mhz r.json)" 25.175
    colour 00FF00
}

long_test_verilog_over_vhdl_over_verilog() {
    echo 'module Paint #(parameter Shade = 0) (output [2:0] Ink); assign Ink = Shade; endmodule' >paint.v
    design '' '' 'pixel <= clk; u : entity work.paint generic map (shade => N) port map (ink => ink);'
    echo 'module board(input clk, output hs, vs, output [2:0] rgb); localparam K = 6;
        top #(.N(K)) u (.clk(clk), .hs(hs), .vs(vs), .rgb(rgb)); endmodule' >board.v
    verdict 0 / board.v top.vhd paint.v
    colour FFFF00
    sed -i 's/N(K)/N(K + 1)/' board.v
    exits 2 tvram check board.v top.vhd paint.v
    has err 'board.v: sets generics of the VHDL entity Top'
}

long_test_numbers_on_a_verilog_modules_ports() {
    echo 'module mix(input [3:0] u, s, n, output [3:0] up, sp, np, output signed [3:0] low);
        assign up = u + 1, sp = s + 1, np = n + 1, low = -3; endmodule' >mix.v
    design '' 'subtype nibble is unsigned(3 downto 0); signal a, b : nibble; signal c, d : signed(3 downto 0);
        signal e, f : integer range 0 to 99; signal g : integer;' \
        'pixel <= clk; a <= x"4"; c <= x"E"; e <= 11;
        m : entity work.mix port map (a, c, e, up => b, sp => d, np => f, low => g);
        ink <= "010" when b = 5 and d = -1 and f = 12 and g = -3 else "100";'
    verdict 0 / top.vhd mix.v
    colour 00FF00
    sed -i 's/n + 1/n + 2/' mix.v
    sed -i 's/numeric_std/std_logic_arith/' top.vhd
    verdict 0 / top.vhd mix.v
    colour FF0000
}

long_test_a_package_used_without_its_library() {
    echo "$IEEE package Inks is constant blue : std_logic_vector := \"001\"; end;" >z.vhd
    design 'use inks.all;' '' 'pixel <= clk; ink <= blue;'
    verdict 0 / .
    colour 0000FF
    rm z.vhd
    exits 2 tvram check top.vhd
    has err 'no declaration for "inks"'
}

long_test_one_others_fills_an_array_of_arrays() {
    design '' 'type row is array (0 to 2) of natural range 0 to 7; type rows is array (0 to 1) of row;
        signal one : row := (others => 1); signal both : rows := (others => 5);' \
        'pixel <= clk; ink <= std_logic_vector(to_unsigned(both(1)(2) + one(0), 3));'
    verdict 0 / top.vhd
    colour FFFF00
}

run_tests "$@"
