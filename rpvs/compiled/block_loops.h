/* The interpreter's loops over one block of rows, written so that a compiler vectorises them. */

#define BLOCK 256 /* rows */
#define EACH for (int i = 0; i < BLOCK; i++)

/* Each of numpy's functions that has a loop here: its name, its result, and how it is found. */
/* clang-format off */
#define FUNCTIONS_OF(X, T, number)                                 \
    X(add, T, number, T, number, x + y)                            \
    X(subtract, T, number, T, number, x - y)                       \
    X(multiply, T, number, T, number, x * y)                       \
    X(divide, T, number, T, number, x / y)                         \
    X(negative, T, number, T, number, -x)                          \
    X(absolute, T, number, T, number, OF_TYPE(T, fabs, x))         \
    X(sqrt, T, number, T, number, OF_TYPE(T, sqrt, x))             \
    X(maximum, T, number, T, number, ((x > y) | (x != x)) ? x : y) \
    X(minimum, T, number, T, number, ((x < y) | (x != x)) ? x : y) \
    X(less, T, number, uint8_t, NPY_BOOL, x < y)                   \
    X(less_equal, T, number, uint8_t, NPY_BOOL, x <= y)            \
    X(greater, T, number, uint8_t, NPY_BOOL, x > y)                \
    X(greater_equal, T, number, uint8_t, NPY_BOOL, x >= y)         \
    X(equal, T, number, uint8_t, NPY_BOOL, x == y)                 \
    X(not_equal, T, number, uint8_t, NPY_BOOL, x != y)             \
    X(isnan, T, number, uint8_t, NPY_BOOL, x != x)                 \
    X(isfinite, T, number, uint8_t, NPY_BOOL, OF_TYPE(T, fabs, x) < INFINITY)
#define FUNCTIONS(X)                                            \
    FUNCTIONS_OF(X, float, NPY_FLOAT)                           \
    FUNCTIONS_OF(X, double, NPY_DOUBLE)                         \
    X(bitwise_and, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x & y) \
    X(bitwise_or, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x | y)  \
    X(bitwise_xor, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x ^ y) \
    X(invert, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x ^ 1)
/* clang-format on */
#define OF_TYPE(T, function, x) \
    ((T)(sizeof(T) == sizeof(float) ? function##f((float)x) : function(x)))

#define DEFINE_LOOP(name, T, number, Result, result_number, expression)                     \
    INLINE void name##_loop_##T(Result *__restrict out, const T *a, int a_step, const T *b, \
                                int b_step) {                                               \
        EACH {                                                                              \
            T x = a[i * a_step], y = b[i * b_step];                                         \
            out[i] = ((void)y, (Result)(expression));                                       \
        }                                                                                   \
    }
FUNCTIONS(DEFINE_LOOP)

#define DEFINE_PRODUCT(T)                                                             \
    INLINE void with_product_##T(T *__restrict out, const T *a, int adds, const T *b, \
                                 const T *c) {                                        \
        EACH out[i] = adds ? a[i] + b[i] * c[i] : a[i] - b[i] * c[i];                 \
    }
DEFINE_PRODUCT(float)
DEFINE_PRODUCT(double)

/* One line of an array that is read or written. */
typedef struct {
    char *start;
    npy_intp step;        /* in elements */
    const npy_intp *rows; /* or NULL for all of them */
} Line;

/* Moving a value needs only its size. A short last block repeats its last row. */
#define DEFINE_MOVES(bits)                                                                        \
    typedef uint##bits##_t Bits##bits;                                                            \
    INLINE void where##bits(Bits##bits *__restrict out, const uint8_t *is, const Bits##bits *yes, \
                            const Bits##bits *no) {                                               \
        EACH {                                                                                    \
            Bits##bits first = yes[i], second = no[i];                                            \
            out[i] = is[i] ? first : second;                                                      \
        }                                                                                         \
    }                                                                                             \
    INLINE void fill##bits(Bits##bits *__restrict out, const char *from) {                        \
        Bits##bits value;                                                                         \
        memcpy(&value, from, sizeof value);                                                       \
        EACH out[i] = value;                                                                      \
    }                                                                                             \
    INLINE void copy##bits(Bits##bits *__restrict out, const Bits##bits *from) {                  \
        EACH out[i] = from[i];                                                                    \
    }                                                                                             \
    INLINE void load##bits(Bits##bits *__restrict out, Line line, npy_intp first, int count) {    \
        const Bits##bits *values = (const Bits##bits *)line.start;                                \
        npy_intp step = line.step;                                                                \
        if (!step) {                                                                              \
            fill##bits(out, line.start);                                                          \
        } else if (count < BLOCK || step != 1) {                                                  \
            EACH {                                                                                \
                npy_intp row = first + Py_MIN(i, count - 1);                                      \
                out[i] = values[step * (line.rows ? line.rows[row] : row)];                       \
            }                                                                                     \
        } else if (line.rows) {                                                                   \
            EACH out[i] = values[line.rows[first + i]];                                           \
        } else {                                                                                  \
            copy##bits(out, values + first);                                                      \
        }                                                                                         \
    }                                                                                             \
    INLINE void store##bits(Bits##bits *from, Line line, npy_intp first, int count) {             \
        if (count == BLOCK)                                                                       \
            copy##bits((Bits##bits *)line.start + first, from);                                   \
        else                                                                                      \
            memcpy((Bits##bits *)line.start + first, from, count * sizeof *from);                 \
    }
DEFINE_MOVES(8)
DEFINE_MOVES(32)
DEFINE_MOVES(64)

#define PAIR(from, to) (256 * (from) + (to))
#define CAST_CASE(from, source, to, target, statement) \
    case PAIR(from, to): {                             \
        const source *a = given;                       \
        target *out = result;                          \
        EACH statement;                                \
        return 1;                                      \
    }

/* A complex number is two real ones. Returns 0 for a pair of types that it does not know. */
INLINE int cast(void *__restrict result, const void *given, int pair) {
    switch (pair) {
        CAST_CASE(NPY_BOOL, uint8_t, NPY_FLOAT, float, out[i] = a[i])
        CAST_CASE(NPY_BOOL, uint8_t, NPY_DOUBLE, double, out[i] = a[i])
        CAST_CASE(NPY_FLOAT, float, NPY_DOUBLE, double, out[i] = a[i])
        CAST_CASE(NPY_DOUBLE, double, NPY_FLOAT, float, out[i] = (float)a[i])
        CAST_CASE(NPY_FLOAT, float, NPY_CFLOAT, float, (out[2 * i] = a[i], out[2 * i + 1] = 0))
        CAST_CASE(NPY_DOUBLE, double, NPY_CDOUBLE, double, (out[2 * i] = a[i], out[2 * i + 1] = 0))
        CAST_CASE(NPY_CFLOAT, float, NPY_CDOUBLE, double,
                  (out[2 * i] = a[2 * i], out[2 * i + 1] = a[2 * i + 1]))
        CAST_CASE(NPY_CFLOAT, float, NPY_FLOAT, float, out[i] = a[2 * i])
        CAST_CASE(NPY_CDOUBLE, double, NPY_DOUBLE, double, out[i] = a[2 * i])
    }
    return 0;
}

INLINE int any(const char *mask) {
    char found = 0;
    EACH found |= mask[i];
    return found;
}
