# SPDX-License-Identifier: MIT
# The size table, from Yosys's $cells and nextpnr's $report, with a FAIL line for each miss.
def kinds: $cells[0].modules[].num_cells_by_type | to_entries;
def count($pattern): [kinds[] | select(.key | test($pattern)).value] | add // 0;
def pad($width): . + " " * ($width - length);
def row($verdict; $name; $value; $note):
    "\($verdict | pad(6))\($name | pad(20))\($value | tostring | pad(8))\($note)" | sub(" +$"; "");
def verdict($met): if $met then "ok" else "FAIL" end;

def at_most($name; $value; $limit): row(verdict($value <= $limit); $name; $value; "at most \($limit)");

# nextpnr names a clock after any of its nets, so take the slowest.
def speed($limit):
    ([$report[0].fmax[].achieved] | min) as $mhz
    | if $mhz then row(verdict($mhz >= $limit); "MHz"; $mhz * 10 | floor / 10; "at least \($limit)")
      else row("FAIL"; "MHz"; "none"; "nextpnr timed no clock") end;

"^LUT[1-4]$" as $luts | "^ALU$" as $alus | "^DFF" as $flip_flops
| "^((DP|SDP)(X9)?B|(SP|pROM)(X9)?)$" as $block_rams
| "^(MUX2_LUT[5-8]|GND|VCC|\\$scopeinfo)$" as $free
| ([$luts, $alus, $flip_flops, $block_rams, $free] | join("|")) as $known
| $budget[0] as $limits
| row(""; "LUTs"; count($luts); ""),
  row(""; "ALUs"; count($alus); ""),
  at_most("LUTs and ALUs"; count($luts) + count($alus); $limits.luts_and_alus),
  at_most("flip-flops"; count($flip_flops); $limits.flip_flops),
  at_most("block RAMs"; count($block_rams); $limits.block_rams),
  (kinds[] | select(.key | test($known) | not) | row("FAIL"; .key; .value; "not in the budget")),
  (select($report != []) | speed($limits.mhz))
