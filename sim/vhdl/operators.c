// SPDX-License-Identifier: MIT
// Packages of operators that GHDL 2.0 cannot synthesise, written with those that it can: `abs` and
// `**` of integer signals, some of math_real, and std_logic_unsigned's and std_logic_signed's of
// constants.
#include "vhdl/job.h"

#include "base/memory.h"

#include <stdlib.h>

static const char integers[] =
    "package tvram_integers is\n"
    "function \"abs\" (l : integer) return integer;\n"
    "function \"**\" (l, r : integer) return integer;\n"
    "end;\n"
    "package body tvram_integers is\n"
    "function \"abs\" (l : integer) return integer is\n"
    "begin if l < 0 then return 0 - l; else return l; end if; end;\n"
    "function \"**\" (l, r : integer) return integer is variable p : integer := 1; begin\n"
    "for i in 1 to 31 loop if i <= r then p := p * l; end if; end loop; return p; end;\n"
    "end;\n";

/* `whole` keeps a rounding error from spoiling ceil(log10(1000.0)). */
static const char reals[] =
    "library ieee; use ieee.math_real.all; package tvram_reals is\n"
    "function sqrt (x : real) return real; function exp (x : real) return real;\n"
    "function log (x : real; base : real := math_e) return real;\n"
    "function log10 (x : real) return real; function trunc (x : real) return real;\n"
    "end;\n"
    "package body tvram_reals is\n"
    "function whole (x : real) return real is begin\n"
    "if abs (x - round(x)) < 1.0e-13 then return round(x); else return x; end if; end;\n"
    "function sqrt (x : real) return real is begin return x ** 0.5; end;\n"
    "function exp (x : real) return real is begin return math_e ** x; end;\n"
    "function log (x : real; base : real := math_e) return real is\n"
    "begin return whole(log2(x) / log2(base)); end;\n"
    "function log10 (x : real) return real is begin return whole(log2(x) / log2(10.0)); end;\n"
    "function trunc (x : real) return real is begin\n"
    "if x < 0.0 then return ceil(x); else return floor(x); end if; end;\n"
    "end;\n";

/* In `head` and `result`, @ stands for the operator. `number` is the package's kind of number. */
static const struct {
    const char *operators, *head, *result;
} forms[] = {
    {"+ -", "(l, r : vector) return vector", "vector(number(l) @ number(r))"},
    {"+ -", "(l : vector; r : integer) return vector",
     "vector(signed(l) @ resize(to_signed(r, 32), 64 + l'length)(l'length - 1 downto 0))"},
    {"+ -", "(l : integer; r : vector) return vector",
     "vector(resize(to_signed(l, 32), 64 + r'length)(r'length - 1 downto 0) @ signed(r))"},
    {"+ -", "(l : vector; r : std_logic) return vector", "vector(unsigned(l) @ unsigned'(0 => r))"},
    {"+ -", "(l : std_logic; r : vector) return vector", "vector(unsigned'(0 => l) @ unsigned(r))"},
    {"*", "(l, r : vector) return vector", "vector(number(l) * number(r))"},
    {"-", "(l : vector) return vector", "vector(0 - unsigned(l))"},
    {"< <= > >= = /=", "(l, r : vector) return boolean", "wide(l) @ wide(r)"},
    {"< <= > >= = /=", "(l : vector; r : integer) return boolean", "wide(l) @ to_signed(r, 32)"},
    {"< <= > >= = /=", "(l : integer; r : vector) return boolean", "to_signed(l, 32) @ wide(r)"},
    {"conv_integer", "(arg : vector) return integer", "to_integer(number(arg))"},
    {"shl", "(arg, count : vector) return vector",
     "vector(shift_left(number(arg), to_integer(unsigned(count))))"},
    {"shr", "(arg, count : vector) return vector",
     "vector(shift_right(number(arg), to_integer(unsigned(count))))"},
};

static void add_function(size_t form, const char *name, int length, tv_buffer *heads,
                         tv_buffer *bodies) {
    const char *quote = *name < 'a' ? "\"" : "";
    char *head = tv_format("function %s%.*s%s %s", quote, length, name, quote, forms[form].head);
    tv_buffer_printf(heads, "%s;\n", head);
    tv_buffer_printf(bodies, "%s is begin return ", head);
    for (const char *at = forms[form].result; *at; at++)
        tv_buffer_printf(bodies, "%.*s", *at == '@' ? length : 1, *at == '@' ? name : at);
    tv_buffer_printf(bodies, "; end;\n");
    free(head);
}

static void add_package(const char *number, tv_buffer *text) {
    tv_buffer heads = {0};
    tv_buffer bodies = {0};
    for (size_t i = 0; i < TV_COUNT(forms); i++)
        for (const char *name = forms[i].operators; *name;) {
            int length = 0;
            while (name[length] > ' ')
                length++;
            add_function(i, name, length, &heads, &bodies);
            name += length + (name[length] == ' ');
        }
    tv_buffer_printf(text,
                     "library ieee; use ieee.std_logic_1164.all;\n"
                     "package tvram_vectors_%s is subtype vector is std_logic_vector; end;\n"
                     "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n"
                     "use work.tvram_vectors_%s.all;\n"
                     "package std_logic_%s is\n%send;\n"
                     "package body std_logic_%s is subtype number is %s;\n"
                     "function wide (v : vector) return signed is\n"
                     "begin return signed(resize(number(v), v'length + 1)); end;\n%send;\n",
                     number, number, number, heads.data, number, number, bodies.data);
    tv_buffer_free(&heads);
    tv_buffer_free(&bodies);
}

void tv_vhdl_add_operators(tv_buffer *text) {
    tv_buffer_printf(text, "%s%s", integers, reals);
    add_package("unsigned", text);
    add_package("signed", text);
}
