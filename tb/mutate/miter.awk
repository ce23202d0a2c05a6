# SPDX-License-Identifier: MIT
# Reads the ports of a modelled netlist, as RTLIL, and writes the miter of `original` and `mutant`.
# Both get the same inputs, are reset in the first step, and must give the same outputs.
# `reset` is the port, after a "!" if it is active low, or else empty.
$1 == "wire" && / (input|output) [0-9]+ / {
    width = $2 == "width" ? $3 : 1
    name = substr($NF, 2)
    wire = "[" width - 1 ":0] "
    mine = theirs = "\\" name " "
    if (name ~ /_original$/) {
        sub(/original $/, "own ", mine)
        theirs = mine
    } else if (name ~ /_own$/) {
        body = body "wire " wire mine ";\n"
        theirs = ""
    } else if (/ input /) {
        inputs = inputs (inputs ? ", " : "") "input " wire mine
        if ("!" name == reset) mine = theirs = mine "&& powered"
        if (name == reset) mine = theirs = mine "|| !powered"
    } else {
        theirs = "\\mutant_" name " "
        body = body "wire " wire mine ", " theirs "; always @* assert (" mine "== " theirs ");\n"
    }
    original = original (original ? ", " : "") ".\\" name " (" mine ")"
    mutant = mutant (mutant ? ", " : "") ".\\" name " (" theirs ")"
}

END {
    print "module miter (" inputs ", input [7:0] mutant);"
    print "reg powered = 0; always @($global_clock) powered <= 1;"
    print body "original original (" original ");\nmutant mutated (" mutant ", .mutant(mutant));\nendmodule"
}
