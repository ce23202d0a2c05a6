// SPDX-License-Identifier: MIT
// Verilator's scheduler, written so that the compiler can work most of it out. `State` is the
// model's root, or a local copy. Only the first three functions depend on Verilator's version.
#ifndef TV_DUT_SHIM_SCHEDULE_H
#define TV_DUT_SHIM_SCHEDULE_H

#if defined __cplusplus && defined TV_SCHEDULER
namespace schedule {

// run_inputs: the logic that depends on inputs. find_edges: notes which blocks are due.
// run_blocks: runs those. Each returns whether it did something, so that more may be due.
#if TV_SCHEDULER == TV_BY_TRIGGERS
template <typename State> bool run_inputs(State *state, bool is_first) {
#if TV_HAS_INPUT_LOGIC
    state->__VicoIterCount = !is_first;
    Vdut___024root___eval_triggers__ico(state);
    if (state->__VicoTriggered.any()) {
        Vdut___024root___eval_ico(state);
        return true;
    }
#endif
    return false;
}

template <typename State> bool find_edges(State *state) {
    Vdut___024root___eval_triggers__act(state);
    state->__VnbaTriggered.set(state->__VactTriggered);
    Vdut___024root___eval_act(state);
    return state->__VactTriggered.any();
}

template <typename State> bool run_blocks(State *state) {
    if (!state->__VnbaTriggered.any())
        return false;
    Vdut___024root___eval_nba(state);
    state->__VnbaTriggered.clear();
    return true;
}
#elif TV_SCHEDULER == TV_BY_PHASES
template <typename State> bool run_inputs(State *state, bool is_first) {
#if TV_HAS_INPUT_LOGIC
    state->__VicoFirstIteration = is_first;
    return Vdut___024root___eval_phase__ico(state);
#else
    return false;
#endif
}

template <typename State> bool find_edges(State *state) {
    return Vdut___024root___eval_phase__act(state);
}

template <typename State> bool run_blocks(State *state) {
    return Vdut___024root___eval_phase__nba(state);
}
#else
template <typename State> bool run_inputs(State *state, bool is_first) {
    return Vdut___024root___eval_ico(state, is_first);
}

template <typename State> bool find_edges(State *state) {
    return Vdut___024root___eval_act(state);
}

template <typename State> bool run_blocks(State *state) {
    return Vdut___024root___eval_nba(state);
}
#endif

constexpr unsigned most_passes = 100;

inline void count_pass(unsigned &passes) {
    if (VL_UNLIKELY(++passes > most_passes))
        VL_FATAL_MT(TV_TOP_PLACE, "", "did not converge");
}

template <typename State> void settle_inputs(State *state) {
    if (run_inputs(state, true))
        for (unsigned passes = 0; run_inputs(state, false);)
            count_pass(passes);
}

template <typename State> bool run_pass(State *state) {
    for (unsigned passes = 0; find_edges(state) && TV_HAS_ACTIVE_LOGIC;)
        count_pass(passes);
    return run_blocks(state);
}

template <typename State> void finish_edge(State *state) {
    for (unsigned passes = 0; run_pass(state);)
        count_pass(passes);
}

template <typename State> void settle(State *state) {
    settle_inputs(state);
    finish_edge(state);
}

// Does nothing to a settled design. But the compiler then knows that no edge is waiting.
template <typename State> void note_levels(State *state) {
#if TV_HAS_TRIGGERS && !TV_HAS_ACTIVE_LOGIC
    find_edges(state);
    state->__VnbaTriggered = decltype(state->__VnbaTriggered){};
#endif
}

// After one clock has moved. Returns whether more may be due.
template <typename State> bool start_edge(State *state) {
    if (!TV_CLOCKS_ONLY_TRIGGER)
        settle_inputs(state);
    return run_pass(state);
}

// The first two passes stand apart, so that each has only the logic that can be due in it.
template <typename State> void follow_edge(State *state) {
    if (start_edge(state) && run_pass(state))
        finish_edge(state);
}

} // namespace schedule
#endif

#endif
