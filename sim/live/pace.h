// SPDX-License-Identifier: MIT
// Keeps frames to a rate, and measures the rate they really have. Times are in seconds.
#ifndef TV_LIVE_PACE_H
#define TV_LIVE_PACE_H

/* Zero-initialise, also after a pause. */
typedef struct {
    double due;       // the next frame may not show sooner
    double true_rate; // 0 until measured
    double counted_from;
    unsigned counted;
} tv_pace;

/* A frame is shown now. Wake-up jitter is made good, but lost time is not caught up. */
static inline void tv_pace_frame(tv_pace *pace, double frame_rate, double now) {
    const double period = frame_rate > 0 ? 1 / frame_rate : 1.0 / 60;
    pace->due = (now - pace->due < period / 2 ? pace->due : now) + period;
    if (pace->counted > 0 && now - pace->counted_from >= 1) {
        pace->true_rate = pace->counted / (now - pace->counted_from);
        pace->counted = 0;
    }
    if (pace->counted++ == 0)
        pace->counted_from = now;
}

#endif
