// SPDX-License-Identifier: MIT
// A model's state for the length of one run. The compiler cannot keep the model's own members in
// registers, as a write to any memory might change them; it can those of a local struct.
#ifndef TV_DUT_SHIM_LOCALS_H
#define TV_DUT_SHIM_LOCALS_H

#if defined __cplusplus && defined TV_MEMBERS
namespace local {

// A number is copied, and anything larger stays where it is.
template <typename Type, bool = std::is_scalar<Type>::value> struct held {
    using type = Type &;
    static Type &take(Type &home) {
        return home;
    }
    static void put_back(Type &, Type &) {
    }
};

template <typename Type> struct held<Type, true> {
    using type = Type;
    static Type take(Type home) {
        return home;
    }
    template <typename Home> static void put_back(Home &home, Type value) {
        home = value;
    }
    static void put_back(const Type &, Type) {
    }
};

// No trigger is set between two runs, so each run starts its own.
template <typename Type> struct triggers {
    using type = Type;
    template <typename Home> static Type take(Home &) {
        return {};
    }
    template <typename Home> static void put_back(Home &, Type &) {
    }
};

#if TV_SCHEDULER == TV_BY_TRIGGERS
// In place of an array of bool.
struct mask {
    struct bit {
        uint64_t &word;
        size_t index;
        operator bool() const {
            return word >> index & 1;
        }
        void operator=(bool value) {
            word = (word & ~(1ULL << index)) | uint64_t{value} << index;
        }
    };
    uint64_t word = 0;
    bit at(size_t index) {
        return {word, index};
    }
    bool any() const {
        return word;
    }
    void clear() {
        word = 0;
    }
    void set(const mask &other) {
        word |= other.word;
    }
};

template <size_t count> struct triggers<VlTriggerVec<count>> : triggers<mask> {
    static_assert(count <= 64, "too many triggers for one word");
};
#endif

constexpr bool is_triggers(const char *name) {
    return __builtin_strlen(name) == 15 && name[0] == '_' &&
           __builtin_strcmp(name + 6, "Triggered") == 0;
}

} // namespace local

#define TV_HOLDER(member)                                                                          \
    std::conditional<local::is_triggers(#member),                                                  \
                     local::triggers<decltype(Vdut___024root::member)>,                            \
                     local::held<decltype(Vdut___024root::member)>>::type

// GCC would read two small members that lie side by side as one word, and so keep both in memory.
struct tv_local {
    Vdut___024root *const tvram_home;
#define TV_TAKE(member, outlives)                                                                  \
    alignas(8) TV_HOLDER(member)::type member = TV_HOLDER(member)::take(tvram_home->member);
    TV_MEMBERS(TV_TAKE)

    explicit tv_local(Vdut___024root *root) : tvram_home{root} {
#define TV_HAS_STARTED(member) member = 1;
        TV_START_FLAGS(TV_HAS_STARTED) // as they are, but now the compiler knows
    }

    // A design that halts throws, and its state is put back then too.
    __attribute__((always_inline)) ~tv_local() {
#define TV_PUT_BACK(member, outlives)                                                              \
    if (outlives)                                                                                  \
        TV_HOLDER(member)::put_back(tvram_home->member, member);
        TV_MEMBERS(TV_PUT_BACK)
    }
};
#endif

#endif
