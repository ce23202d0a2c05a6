// SPDX-License-Identifier: MIT
// Forwards from where this header was released.
#include "released/watcher.h"
