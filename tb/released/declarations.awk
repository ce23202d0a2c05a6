# SPDX-License-Identifier: MIT
# Reads clang's -ast-dump of a released header, and writes C that compiles and links only while
# each declaration holds. Our files have relative paths there, and the system's absolute ones.
# With -v fields=1 it reads the dump of that C instead, and checks the order of each struct.

function same_type(expression, type, name) {
    gsub(/struct __va_list_tag \*/, "__builtin_va_list", type)
    if (type ~ /^[^(]*\[[0-9]+\]/)
        sub(/\[[0-9]+\]/, "[]", type) # an array may grow
    printf "_Static_assert(__builtin_types_compatible_p(__typeof__(%s), %s), \"%s was %s\");\n",
        expression, type, name, type
}

# The typedef's name carries the released order to the second pass.
function check_struct(record, type, name,    i, field, member, order) {
    for (i = 1; i <= count[record]; i++) {
        field = names[record, i]
        member = "((" type " *)0)->" field
        order = order "$" field
        if (types[record, i] !~ /\((unnamed|anonymous)/)
            same_type(member, types[record, i], name "." field)
        else if (inner[record, i])
            check_struct(inner[record, i],
                "__typeof__(" (types[record, i] ~ /[]*]$/ ? "*" : "") member ")", name "_" field)
    }
    sub(/ /, "_", name)
    printf "typedef %s released$%s%s;\n", type, name, order
}

function check_order(claim, record,    parts, total, i) {
    total = split(claim, parts, "$")
    for (i = 3; i <= total; i++)
        if (names[record, i - 2] != parts[i]) {
            printf "%s: field %d was %s, and is %s: add fields at the end\n",
                parts[2], i - 2, parts[i], names[record, i - 2]
            failed = 1
            return
        }
}

{
    depth = (match($0, /[A-Za-z<]/) - 1) / 2
    split(substr($0, RSTART), words, " ")
    kind = words[1]
    address = words[2]
    split($0, quoted, "'")
    type = quoted[2]
    last = split(quoted[1], words, " ")
    name = words[last]
    # A location names its file only when that differs from the last one printed.
    for (rest = quoted[1]; match(rest, /[^ <]+\.[ch]:[0-9]/); rest = substr(rest, RSTART + RLENGTH))
        ours = substr(rest, RSTART, 1) != "/"
}

kind == "RecordDecl" && name == "definition" {
    open[depth] = address
    if (ours && words[last - 1] !~ /^(struct|union)$/)
        tags[address] = words[last - 2] " " words[last - 1]
}
kind == "EnumDecl" { open[depth] = "" }
kind == "FieldDecl" {
    record = open[depth - 1]
    names[record, ++count[record]] = name
    types[record, count[record]] = type
    inner[record, count[record]] = open[depth]
}

fields {
    if (kind == "TypedefDecl" && name ~ /^released\$/) {
        claim = name
    } else if (kind == "Record" && claim) {
        check_order(claim, address)
        claim = ""
    }
    next
}

!ours || / implicit / { next }
depth == 1 && (kind == "FunctionDecl" || kind == "VarDecl") {
    same_type(name, type, name)
    printf "__typeof__(%s) *const use_%d __attribute__((weak)) = &%s;\n", name, NR, name
}
kind == "EnumConstantDecl" { printf "enum { use_%d = %s };\n", NR, name }
depth == 1 { typedef = "" }
depth == 1 && kind == "TypedefDecl" {
    printf "typedef %s use_%d;\n", name, NR
    if (type ~ /^(struct|union|enum) [A-Za-z0-9_]+$/)
        typedef = name
    else
        same_type(name, type, name)
}
kind == "Record" && typedef && type == "" && count[address] { check_struct(address, typedef, typedef) }

END {
    if (!fields)
        for (record in tags)
            check_struct(record, tags[record], tags[record])
    exit failed
}
