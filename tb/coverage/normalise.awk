# SPDX-License-Identifier: MIT
# Makes the counts of all builds alike, so that they merge, and drops toggles that went one way.
BEGIN { print "# SystemC::Coverage-3" }

# A page is KIND/MODULE__PARAMETERS. A file may have been built by a link to its folder.
match($0, /\001page\002[^\001]*/) {
    split(substr($0, RSTART + 6, RLENGTH - 6), page, /\/|__/)
    sub(/\001page\002[^\001]*/, "\001page\002" page[1])
    sub(/\001f\002([^\001]*\/)?/, "\001f\002rtl/")
    # Every bit starts at 0, so one change is only a rise: a constant 1 has that much.
    # Later Verilators count each way apart, and then a fall says it all.
    if (/:0->1\001/) next
    if (!sub(/:1->0\001/, "\001") && page[1] == "v_toggle" && $NF == 1) sub(/1$/, "0")
    print
}
