// SPDX-License-Identifier: MIT
// What only released programs call, of scope/scope.h.
#include "scope/parts.h"

const tv_picture *tv_scope_picture(const tv_scope *scope) {
    return scope->film.frames ? &scope->film.last : NULL;
}
