# SPDX-License-Identifier: MIT
# Reads scripts/bench's readings, and holds their medians against the targets.
{ reading[$1, ++count[$1]] = $2 }

# Given `under` too, the median of each round's own ratio, which a machine's drift disturbs less.
function median(figure, under,    sorted, value, round, i) {
    for (round = 1; round <= count[figure]; round++) {
        value = reading[figure, round] / (under == "" ? 1 : reading[under, round])
        for (i = round; i > 1 && sorted[i - 1] > value; i--) sorted[i] = sorted[i - 1]
        sorted[i] = value
    }
    return sorted[int((count[figure] + 1) / 2)]
}

function rate(name, figure) { printf "  %-52s %8.2f\n", name, median(figure) }

# A target whose aim is below its limit is one to stay under.
function target(name, value, limit, aim,    sign, verdict) {
    sign = aim < limit ? -1 : 1
    value = sprintf("%.2f", value) + 0
    verdict = sign * value >= sign * aim ? "aim met" : sign * value >= sign * limit ? "ok" : "FAIL"
    printf "  %-52s %8.2f %6s %5s  %s\n", name, value, limit, aim, verdict
    missed += verdict == "FAIL"
}

function ratio(name, over, under, limit, aim) { target(name, median(over, under), limit, aim) }

END {
    print "\nFrames a second at 640x480, on one processor"
    rate("main core, Icarus, unchecked", "icarus")
    rate("main core, plain Verilator loop, unchecked", "plain")
    rate("main core, every pixel checked", "main")
    rate("console", "console")
    rate("bitmap", "bitmap")
    rate("overlay", "overlay")
    rate("terminal", "terminal")

    print "\nSeconds"
    rate("verilator --cc --exe --build, from clean", "plain-build")
    rate("make sim after an edit, to the first verdict", "edited-2-first")
    rate("make sim after an edit", "edited-2")
    rate("make sim with nothing to build", "built-2")

    printf "\n%-54s %8s %6s %5s\n", "Targets", "is", "must", "aim"
    ratio("main core, checked, over the plain loop", "main", "plain", 2.5, 4)
    target("time outside the model, %", median("outside"), 10, 5)
    ratio("tvram check over its plain loop: one clock", "check-one-clock", "plain-one-clock", 1.5, 2.5)
    ratio("tvram check over its plain loop: a divided clock", "check-divided", "plain-divided", 1.5, 2.5)
    ratio("time a frame, searched for absent text, over not", "waiting", "searching", 2, 1.5)
    ratio("make sim on two processors over one: after an edit", "edited-1", "edited-2", 1.7, 1.9)
    ratio("make sim on two processors over one: nothing to build", "built-1", "built-2", 1.7, 1.9)
    ratio("edit to first verdict, over a build from clean", "edited-2-first", "plain-build", 0.5, 0.25)
    target("time a clock at 1920x1080 over 640x480",
           median("main", "hd") / median("hd-clocks"), 1.2, 1)
    ratio("peak memory at 1,000 frames over 100", "memory-1000", "memory-100", 1.05, 1)
    target("peak memory, MB", median("memory-1000") * 1024 / 1e6, 100, 20)
    exit missed > 0
}
