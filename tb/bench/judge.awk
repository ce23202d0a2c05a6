# SPDX-License-Identifier: MIT
# Reads scripts/bench's readings, holds them against the targets, and prints Markdown.
$1 == "design" { designs[++count] = $2; is_derived[$2] = $3; next }

# Other load only ever adds time.
!($1 in least) || $2 < least[$1] { least[$1] = $2 }

function frame_time(figure,    seconds) {
    seconds = least[figure ":long"] - least[figure ":short"]
    if (seconds > 0) return seconds / least[figure ":frames"]
    print "the machine is too busy to time " figure ": try more ROUNDS" >"/dev/stderr"
    exit 2
}

function over(first, second) { return frame_time(first) / frame_time(second) }

function heading() {
    print "\n| Figure | Is | Must be | |"
    print "|---|--:|--:|---|"
}

function target(name, value, relation, limit, unit,    is_met) {
    value = sprintf("%.2f", value) + 0
    is_met = relation == "≥" ? value >= limit : value <= limit
    printf "| %s | %.2f%s | %s %s%s | %s |\n", name, value, unit, relation, limit, unit, is_met ? "Met" : "**Missed**"
    missed += !is_met
}

function list_designs(    i, name, gain) {
    printf "\n| Design | Derived clock | The expert's loop, frames/s | `tvram check` | Ratio |%s\n",
           newest ? " On Verilator " newest " |" : ""
    printf "|---|---|--:|--:|--:|%s\n", newest ? "--:|" : ""
    for (i = 1; i <= count; i++) {
        name = designs[i]
        gain = over("expert-" name, "ours-" name)
        printf "| `%s` | %s | %.0f | %.0f | %.1fx |", name, is_derived[name] ? "Yes" : "No",
               1 / frame_time("expert-" name), 1 / frame_time("ours-" name), gain
        print newest ? sprintf(" %.0f |", 1 / frame_time("newest-" name)) : ""
    }
}

function judge_gains(    i, gain, all, derived, derived_count, worst) {
    for (i = 1; i <= count; i++) {
        gain = over("expert-" designs[i], "ours-" designs[i])
        all += log(gain)
        derived += is_derived[designs[i]] * log(gain)
        derived_count += is_derived[designs[i]]
        if (i == 1 || gain < worst) worst = gain
    }
    target("Over the expert's loop: geometric mean of " count " animated designs", exp(all / count), "≥", 4, "x")
    target("The same: the worst design", worst, "≥", 2, "x")
    target("The same: the " derived_count " with derived clocks", exp(derived / derived_count), "≥", 4, "x")
}

function judge_newest(    i, sum) {
    if (!newest) {
        print "| The newest Verilator, time over " version " | | ≤ 1.2 | Not measured: run `scripts/setup --current` |"
        return
    }
    for (i = 1; i <= count; i++) sum += log(over("newest-" designs[i], "ours-" designs[i]))
    target("Verilator " newest ", time over " version, exp(sum / count), "≤", 1.2)
}

END {
    heading()
    judge_gains()
    target("A 640x480 board top at its TMDS pins, time a frame over its core's alone", over("board", "main"), "≤", 4)
    target("1,000 frames of a still picture, time over 5 frames", least["still-1000"] / least["still-5"], "≤", 2)
    judge_newest()
    target("An edit to the first verdict, over a default build from clean",
           least["edited"] / least["default-build"], "≤", 0.25)

    list_designs()

    heading()
    target("Main core: time outside the verilated model", least["outside"], "≤", 10, "%")
    target("Time a clock at 1920x1080 over 640x480", over("hd", "main") * frame / hd_frame, "≤", 1.2)
    target("Peak memory at 1,000 frames over 100", least["memory-1000"] / least["memory-100"], "≤", 1.05)
    target("Time a frame that is searched for absent text, over one that is not", over("searching", "waiting"), "≤", 2)

    printf "\nAgainst its golden renderer the main core runs at %.0f frames a second, in %.0f MB. ",
           1 / frame_time("main"), least["memory-1000"] * 1024 / 1e6
    printf "The board runs at %.0f.\n", 1 / frame_time("board")
    printf "An edit takes %.1f s to its verdict, and the default build %.1f s.\n", least["edited"], least["default-build"]
    exit missed > 0
}
