// SPDX-License-Identifier: MIT
// The loops that move a design's clocks and sample its pins: after each rise of TV_CLOCK, or with
// `both_edges` after each fall too. Each counts the rises in model->done.
#ifndef TV_DUT_SHIM_CLOCKS_H
#define TV_DUT_SHIM_CLOCKS_H

#if defined __cplusplus && defined TV_CLOCK
namespace clocks {

constexpr uint8_t own_edge = 1;

inline void note_fall(const tv_model *model, uint32_t moved) {
    if (VL_UNLIKELY(moved) && model->listener.on_fall)
        model->listener.on_fall(model->listener.context, model->done, moved);
}

// A moment has a bit for each clock that moves in it: 1 for TV_CLOCK, and TV_OTHER_CLOCKS gives the
// others'. `settle` lets the design react.
template <typename State, typename Settle>
void give_moment(tv_model *model, State *state, unsigned moment, uint32_t *&samples,
                 bool both_edges, Settle settle) {
    const bool is_watched = moment == 1 && state->TV_CLOCK && !both_edges;
    const uint32_t before = is_watched ? pins::sample(state) : 0;
    settle();
    if (is_watched)
        note_fall(model, pins::sample(state) ^ before);
    if (moment & 1 && (state->TV_CLOCK || both_edges)) {
        *samples++ = pins::sample(state);
        model->done += state->TV_CLOCK;
    }
}

template <typename State> void toggle(State *state, unsigned moment) {
    state->TV_CLOCK ^= moment & 1;
#define TV_TOGGLE(member, bit) state->member ^= moment >> (bit)&1;
    TV_OTHER_CLOCKS(TV_TOGGLE)
}

// With the state where it lies, which is best for a few.
inline void run_in_place(tv_model *model, const uint8_t *moments, size_t count, uint32_t *samples,
                         bool both_edges) {
    for (size_t i = 0; i < count; i++)
        give_moment(model, model->root, moments[i], samples, both_edges, [=] {
            toggle(model->root, moments[i]);
            design::evaluate(model);
        });
}

#ifdef TV_SCHEDULER
#if TV_INLINES
#define TV_LOOP __attribute__((flatten, noinline))
#else
#define TV_LOOP __attribute__((noinline))
#endif

#ifdef TV_MEMBERS
#define TV_TAKE_STATE(state, model)                                                                \
    tv_local copy{(model)->root};                                                                  \
    tv_local *const state = &copy
#else
#define TV_TAKE_STATE(state, model) Vdut___024root *__restrict const state = (model)->root
#endif

// Starts and ends with the clock high. Once all is inlined, the compiler works out the triggers
// that the clock alone decides, and drops the logic of every clock that stands still.
TV_LOOP static void run_fast(tv_model *model, uint32_t *__restrict samples, size_t count) {
    TV_TAKE_STATE(state, model);
    for (size_t done = model->done, end = done + count; done < end; model->done = ++done) {
        state->TV_CLOCK = 1;
        schedule::note_levels(state);
        const uint32_t before = pins::sample(state);
        state->TV_CLOCK = 0;
        schedule::follow_edge(state);
        if (TV_BOTH_EDGES)
            *samples++ = pins::sample(state);
        else
            note_fall(model, pins::sample(state) ^ before);
        state->TV_CLOCK = 1;
        schedule::follow_edge(state);
        *samples++ = pins::sample(state);
    }
}
#endif

inline void run_cycles(tv_model *model, uint32_t *samples, size_t count, bool both_edges) {
#ifdef TV_SCHEDULER
    if (both_edges == TV_BOTH_EDGES)
        return run_fast(model, samples, count);
#endif
    static const uint8_t cycle[] = {own_edge, own_edge};
    for (size_t i = 0; i < count; i++)
        run_in_place(model, cycle, 2, samples + (i << both_edges), both_edges);
}

#if defined TV_SCHEDULER && TV_HAS_OTHER_CLOCKS && TV_INLINES
// An edge that comes alone has code of its own, so that most falls cost nothing.
template <typename State> bool start_edge(State *state, CData &clock, bool level) {
    clock = !level;
    schedule::note_levels(state);
    clock = level;
    return schedule::start_edge(state);
}

template <typename State> bool start_moment(State *state, unsigned moment) {
#define TV_IF_ALONE(member, bit)                                                                   \
    if (!TV_HAS_ACTIVE_LOGIC && moment == 1U << (bit))                                             \
        return state->member ? start_edge(state, state->member, 0)                                 \
                             : start_edge(state, state->member, 1);
    TV_IF_ALONE(TV_CLOCK, 0)
    TV_OTHER_CLOCKS(TV_IF_ALONE)
    toggle(state, moment);
    schedule::settle_inputs(state);
    return true;
}

TV_LOOP static void run_moments_fast(tv_model *model, const uint8_t *moments, size_t count,
                                     uint32_t *samples) {
    TV_TAKE_STATE(state, model);
    for (const uint8_t *end = moments + count; moments < end; moments++) {
        const unsigned moment = *moments;
        give_moment(model, state, moment, samples, TV_BOTH_EDGES, [=] {
            if (start_moment(state, moment))
                schedule::finish_edge(state);
        });
    }
}

inline void run_moments(tv_model *model, const uint8_t *moments, size_t count, uint32_t *samples,
                        bool both_edges) {
    if (both_edges == TV_BOTH_EDGES)
        run_moments_fast(model, moments, count, samples);
    else
        run_in_place(model, moments, count, samples, both_edges);
}
#else
constexpr auto run_moments = run_in_place;
#endif

} // namespace clocks
#endif

#endif
