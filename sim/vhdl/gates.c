// SPDX-License-Identifier: MIT
// The gates that GHDL 2.0 writes with the wrong meaning, or in VHDL, when it is asked for Verilog.
#include "vhdl/job.h"

#include "base/memory.h"

#include <regex.h>
#include <string.h>

#define SIGNED(operand) "$signed(" operand ")"

/* In `right`, @1 stands for the first group of `wrong`. Only a line with `mark` can match. */
static const struct {
    const char *mark, *wrong, *right;
} gates[] = {
    {") >> ", "(.* = [$]signed.*) >> (.*)", "@1 >>> @2"},
    {"// sdiv", "(.*) = (.*) / (.*);", "@1 = " SIGNED("@2") " / " SIGNED("@3") ";"},
    {"// srem", "(.*) = (.*) % (.*);", "@1 = " SIGNED("@2") " % " SIGNED("@3") ";"},
    {"// smod", "(.*) = (.*) % (.*);",
     "@1 = $signed(@2) % $signed(@3) + ($signed(@2) % $signed(@3) != 0 && "
     "($signed(@2) < 0) != ($signed(@3) < 0) ? $signed(@3) : 1'sb0);"},
    {"(abs ", " *(.*) <= std_logic_vector.abs (.*).;", "  assign @1 = @2 < 0 ? -@2 : @2;"},
    {" when ", " *(.*) <= (.*) when (.*) else (.*);", "  assign @1 = @3 ? @2 : @4;"},
    {"(rotate_left ", " *(.*) <= .*rotate_left .(.*), to_integer .(.*)...;",
     "  assign @1 = @2 << @3 % $bits(@1) | @2 >> $bits(@1) - @3 % $bits(@1);"},
    {"std_logic_vector (", " *(.*) <= [^$]*([$]unsigned[^)]*.)[^$]*([$]unsigned[^)]*.)",
     "  assign @1 = @2 + @3;"},
    {"; -- (", " *(.*) <= (.*); --", "  assign @1 = @2;"},
    {"(dyn_extract)", "(.*) -: (.*);", "@1 +: @2;"},
    {" -: ", "(.*) -: ([0-9]+)(.*)", "@1 +: @2 + 1@3"},
    {"(-1 downto 0)", "(.*) = ", "@1 = 1'b0;"},
    {": assert ", "severity", ""},
};

char *tv_vhdl_rewrite_gate(const char *line) {
    for (size_t i = 0; i < TV_COUNT(gates); i++) {
        regex_t wrong;
        regmatch_t groups[5];
        if (!strstr(line, gates[i].mark) || regcomp(&wrong, gates[i].wrong, REG_EXTENDED) != 0)
            continue;
        const bool matches = regexec(&wrong, line, TV_COUNT(groups), groups, 0) == 0;
        regfree(&wrong);
        if (!matches)
            continue;
        tv_buffer right = {0};
        tv_buffer_append(&right, "", 0);
        for (const char *at = gates[i].right; *at; at++) {
            const regmatch_t *group = *at == '@' ? &groups[*++at - '0'] : NULL;
            tv_buffer_append(&right, group ? line + group->rm_so : at,
                             group ? (size_t)(group->rm_eo - group->rm_so) : 1);
        }
        return right.data;
    }
    return tv_format("%s", line);
}
