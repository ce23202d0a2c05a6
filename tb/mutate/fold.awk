# SPDX-License-Identifier: MIT
# Yosys sets each word of a memory in a statement of its own, which is slow to compile. This folds
# each run of equal words into a loop.
function flush() {
    if (count == 1) print "    " memory "[" first "] = " value
    if (count > 1)
        print "    for (int i = " first "; i < " first + count "; i++) " memory "[i] = " value
    count = 0
}

# Two arms of a mutated case may match. The first wins, as in the prover's model, and that is no fault.
{ sub(/ \/\/ synopsys parallel_case$/, "") }

/^  initial begin$/ { initial = 1 }
/^  end$/ { initial = 0 }

initial && match($0, /\[[0-9]+\] = /) {
    name = substr($0, 1, RSTART - 1)
    address = substr($0, RSTART + 1) + 0
    if (name != memory || address != first + count || $NF != value) flush()
    if (count++ == 0) {
        memory = name
        first = address
        value = $NF
    }
    next
}

{
    flush()
    print
}
