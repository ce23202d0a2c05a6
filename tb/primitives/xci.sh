# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# Each prints an .xci file in one of Vivado's formats, given KIND NAME SETTING=VALUE...

xci_xml() {
    local pair
    echo '<?xml version="1.0" encoding="UTF-8"?><spirit:design xmlns:spirit="s"><spirit:componentInstance>'
    echo "<spirit:instanceName>$2</spirit:instanceName><spirit:componentRef spirit:name=\"$1\" spirit:version=\"6.0\"/>"
    for pair in "${@:3}"; do
        echo "<spirit:configurableElementValue spirit:referenceId=\"PARAM_VALUE.${pair%%=*}\">${pair#*=}</spirit:configurableElementValue>"
    done
    echo '</spirit:componentInstance></spirit:design>'
}

xci_json() {
    local pair
    echo "{\"ip_inst\": {\"xci_name\": \"$2\", \"component_reference\": \"xilinx.com:ip:$1:6.0\","
    echo '"parameters": {"component_parameters": {'
    for pair in "${@:3}"; do
        echo "\"${pair%%=*}\": [{\"value\": \"${pair#*=}\", \"resolve_type\": \"user\"}],"
    done
    echo "\"Component_Name\": [{\"value\": \"$2\"}]}}}}"
}
