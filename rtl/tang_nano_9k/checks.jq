# SPDX-License-Identifier: MIT
# What scripts/bitstream asks of Yosys's netlist (the input) and nextpnr's report. Faults begin FAIL.

def top: .modules[] | select(.attributes.top);
def block_rams: top.cells | with_entries(select(.value.type | test("^(S?DP|SP|pROM)(X9)?B?$")));
def from_binary: reduce (explode[] - 48) as $bit (0; 2 * . + $bit);
def hundredths: . * 100 | round / 100;

def only_cell($type): top.cells[] | select(.type == $type);
def names_of($bits): [top.netnames | to_entries[] | select(.value.bits == $bits).key];

# The clocks that drive logic. nextpnr does not follow a clock through the PLL, and synthesis
# renames nets, so each is found by the pin that it is wired to.
def clocks:
    only_cell("rPLL") as $pll
    | ($pll.parameters | (.FBDIV_SEL | from_binary + 1) / (.IDIV_SEL | from_binary + 1)) as $ratio
    | [{name: "clk_27m", mhz: 27, nets: names_of($pll.connections.CLKIN)},
       {name: "pixel_clk", mhz: (27 * $ratio / 5 | hundredths),
        nets: names_of(only_cell("CLKDIV").connections.CLKOUT)}];

def clock_constraints: clocks[] | "create_clock -period \(1000 / .mhz) [get_nets {\(.nets[0])}]";

def check_fit:
    block_rams | length | select(. > 26)
    | "FAIL  too big for the chip: this needs \(.) block RAMs, and there are 26. "
      + "Use a smaller MODE=, or fewer cells with a larger FONT=";

# nextpnr only logs a constraint that matches nothing.
def check_pins($cst):
    def named($kinds): [$cst | split("\n")[] | capture("^\\s*(\($kinds))\\s+\"(?<name>[^\"]*)\"").name];
    [top.ports | to_entries[]
     | if .value.bits | length == 1 then .key else "\(.key)[\(.value.bits | keys[])]" end] as $pins
    | ((named("IO_LOC|IO_PORT") - $pins) + (named("INS_LOC") - (top.cells | keys)) | unique[]
       | "FAIL  tang_nano_9k.cst: \"\(.)\" matches nothing in the design"),
      (($pins - named("IO_LOC"))[] | "FAIL  tang_nano_9k.cst: \"\(.)\" has no IO_LOC");

def ones_in_hex:
    [ascii_downcase | explode[] | select(. >= 48) | if . > 57 then . - 87 else . - 48 end
     | [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4][.]] | add;

def ones_in_memory($name):
    [block_rams | to_entries[] | select(.key | gsub("[][]"; "") | contains(".\($name)."))
     | .value.parameters | to_entries[] | select(.key | startswith("INIT_RAM"))
     | .value | explode[] | select(. == 49)] | length;

# Yosys can lose a memory's contents in silence. However it deals the bits out among the blocks,
# the count of ones must stay. $files holds the $readmemh text of each, by its name.
def check_contents($files):
    ($files | keys[]) as $name | ones_in_memory($name) as $found
    | $files[$name] | ones_in_hex | select(. != $found)
    | "FAIL  \($name) lost its contents in synthesis: its block RAMs hold \($found) ones, not \(.)";

def judge_clock($limits):
    ([$limits[.nets[]] | values][0]) as $timed
    | if $timed == null or ($timed.constraint - .mhz | fabs) > 0.01 then
        "FAIL  \(.name) went unconstrained: nextpnr did not time it against \(.mhz) MHz"
      elif $timed.achieved < .mhz then
        "FAIL  \(.name) misses timing: it runs at \(.mhz) MHz and its limit is "
        + "\($timed.achieved | hundredths) MHz. Try another SEED= or a slower MODE="
      else "\(.name): runs at \(.mhz) MHz, limit \($timed.achieved | hundredths) MHz" end;

def summarise($report):
    def use($title; $kind): $report.utilization[$kind] | "\($title): \(.used) of \(.available)";
    use("LUTs"; "LUT4"), use("ALU cells"; "ALU"), use("flip-flops"; "DFF"), use("block RAMs"; "BSRAM"),
    (clocks[] | judge_clock($report.fmax)),
    ((($report.fmax | keys) - [clocks[].nets[]])[]
     | "FAIL  \(.) went unconstrained: add this clock to rtl/tang_nano_9k/checks.jq");
