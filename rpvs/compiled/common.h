/* What the C modules that work on numpy's arrays share. */
#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#define NPY_TARGET_VERSION NPY_2_0_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#ifdef _MSC_VER
#define INLINE static __forceinline
#else
#define INLINE static inline __attribute__((always_inline))
#endif

#define ALIGNMENT 64
#define ALIGNED(address) ((char *)(address) + (0 - (uintptr_t)(address)) % ALIGNMENT)

/* From `int name(const Job *)`, define `quickest_name`, which uses the widest vectors at hand. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
#define DEFINE_QUICKEST(name, Job)                                                          \
    __attribute__((target("avx2,fma"))) static int name##_avx2(const Job *job) {            \
        return name(job);                                                                   \
    }                                                                                       \
    __attribute__((target("avx512f,avx512bw,avx512vl,avx512dq"))) static int name##_avx512( \
        const Job *job) {                                                                   \
        return name(job);                                                                   \
    }                                                                                       \
    static int quickest_##name(const Job *job) {                                            \
        if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&     \
            __builtin_cpu_supports("avx512dq"))                                             \
            return name##_avx512(job);                                                      \
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))                \
            return name##_avx2(job);                                                        \
        return name(job);                                                                   \
    }
#else
#define DEFINE_QUICKEST(name, Job) \
    static int quickest_##name(const Job *job) { return name(job); }
#endif

/* The loop with which numpy applies one of its functions to one set of types. */
typedef struct {
    PyUFuncGenericFunction run;
    void *data;
} NumpyLoop;

/* Its `run` is NULL if there is none. */
static NumpyLoop numpy_loop(const PyUFuncObject *ufunc, const char *types) {
    for (int place = 0; place < ufunc->ntypes; place++)
        if (!memcmp(ufunc->types + place * ufunc->nargs, types, ufunc->nargs))
            return (NumpyLoop){ufunc->functions[place], ufunc->data ? ufunc->data[place] : NULL};
    return (NumpyLoop){NULL, NULL};
}
