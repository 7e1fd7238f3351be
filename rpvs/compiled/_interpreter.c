/* Run a recorded program on one block of rows after another, so that its values stay in the cache.
 *
 * It knows no physics. It has its own loops for arithmetic and for `where`, and calls numpy's for
 * every other function, so each result is rounded as numpy would round it.
 */
#include "common.h"

#define BLOCK 256 /* rows */
#define EACH for (int i = 0; i < BLOCK; i++)

/* Each of numpy's functions that has a loop here: its name, its result, and how it is found. */
#define FUNCTIONS_OF(X, T, number)                                                               \
    X(add, T, number, T, number, x + y)                                                          \
    X(subtract, T, number, T, number, x - y)                                                     \
    X(multiply, T, number, T, number, x * y)                                                     \
    X(divide, T, number, T, number, x / y)                                                       \
    X(negative, T, number, T, number, -x)                                                        \
    X(absolute, T, number, T, number, OF_TYPE(T, fabs, x))                                       \
    X(sqrt, T, number, T, number, OF_TYPE(T, sqrt, x))                                           \
    X(maximum, T, number, T, number, ((x > y) | (x != x)) ? x : y)                               \
    X(minimum, T, number, T, number, ((x < y) | (x != x)) ? x : y)                               \
    X(less, T, number, uint8_t, NPY_BOOL, x < y)                                                 \
    X(less_equal, T, number, uint8_t, NPY_BOOL, x <= y)                                          \
    X(greater, T, number, uint8_t, NPY_BOOL, x > y)                                              \
    X(greater_equal, T, number, uint8_t, NPY_BOOL, x >= y)                                       \
    X(equal, T, number, uint8_t, NPY_BOOL, x == y)                                               \
    X(not_equal, T, number, uint8_t, NPY_BOOL, x != y)                                           \
    X(isnan, T, number, uint8_t, NPY_BOOL, x != x)                                               \
    X(isfinite, T, number, uint8_t, NPY_BOOL, OF_TYPE(T, fabs, x) < INFINITY)
#define FUNCTIONS(X)                                                                             \
    FUNCTIONS_OF(X, float, NPY_FLOAT)                                                            \
    FUNCTIONS_OF(X, double, NPY_DOUBLE)                                                          \
    X(bitwise_and, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x & y)                                  \
    X(bitwise_or, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x | y)                                   \
    X(bitwise_xor, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x ^ y)                                  \
    X(invert, uint8_t, NPY_BOOL, uint8_t, NPY_BOOL, x ^ 1)
#define OF_TYPE(T, function, x) ((T)(sizeof(T) == sizeof(float) ? function##f((float)x) : function(x)))

/* Each has three codes: for two registers, for a constant second operand, and for a constant first. */
#define CODES(name, T, ...) name##_##T, name##_by_##T, name##_from_##T,
enum {
    LOAD, STORE, FILL, COPY, CAST, WHERE, SKIP, BEGIN, AGAIN, ABANDON, ADD_PRODUCT, SUBTRACT_PRODUCT, UFUNC,
    FUNCTIONS(CODES)
};
static const char *const NAMES[] = {
    "load", "store", "fill", "copy", "cast", "where", "skip", "begin", "again", "abandon",
    "add product", "subtract product", NULL};

#define DESCRIPTION(name, T, number, ...) {#name, number, name##_##T},
static const struct {
    const char *name;
    int type, code;
} OWN_FUNCTIONS[] = {FUNCTIONS(DESCRIPTION){NULL, 0, 0}};

typedef struct {
    int code, size; /* of an element of the result, in bytes */
    int out, a, b, c; /* places in the memory, or numbers; see `interpret` */
} Instruction;

typedef struct {
    NumpyLoop loop;
    npy_intp steps[3];
    int inputs;
} NumpyCall;

/* The memory holds the constants, and after them the registers, each a block of values. */
typedef struct {
    Py_ssize_t length, constants_size, memory_size;
    Instruction *instructions;
    NumpyCall *calls;
    char *constants;
} Program;

/* One line of an array that is read or written. */
typedef struct {
    char *start;
    npy_intp stride;
    const npy_intp *rows; /* or NULL for all of them */
} Line;

typedef struct {
    const Program *program;
    char *memory;
    const Line *lines;
    npy_intp rows;
} Job;

#define DEFINE_LOOP(name, T, number, Result, result_number, expression)                          \
    INLINE void name##_loop_##T(Result *__restrict out, const T *a, int a_step, const T *b, int b_step) { \
        EACH {                                                                                   \
            T x = a[i * a_step], y = b[i * b_step];                                              \
            out[i] = ((void)y, (Result)(expression));                                            \
        }                                                                                        \
    }
FUNCTIONS(DEFINE_LOOP)

#define LOOP_CASES(name, T, ...)                                                                 \
    case name##_##T: name##_loop_##T((void *)out, (T *)a, 1, (T *)b, 1); break;                  \
    case name##_by_##T: name##_loop_##T((void *)out, (T *)a, 1, (T *)b, 0); break;               \
    case name##_from_##T: name##_loop_##T((void *)out, (T *)a, 0, (T *)b, 1); break;

#define DEFINE_PRODUCT(T)                                                                        \
    INLINE void with_product_##T(T *__restrict out, const T *a, int adds, const T *b, const T *c) { \
        EACH out[i] = adds ? a[i] + b[i] * c[i] : a[i] - b[i] * c[i];                            \
    }
DEFINE_PRODUCT(float)
DEFINE_PRODUCT(double)
#define WITH_PRODUCT(adds)                                                                       \
    (one->size == 4 ? with_product_float((void *)out, (void *)a, adds, (void *)b, (void *)(memory + one->c)) \
                    : with_product_double((void *)out, (void *)a, adds, (void *)b, (void *)(memory + one->c)))

/* Moving a value needs only its size. A short last block repeats its last row. */
#define DEFINE_MOVES(bits)                                                                       \
    typedef uint##bits##_t Bits##bits;                                                           \
    INLINE void where##bits(Bits##bits *__restrict out, const uint8_t *is, const Bits##bits *yes, \
                            const Bits##bits *no) {                                              \
        EACH {                                                                                   \
            Bits##bits first = yes[i], second = no[i];                                           \
            out[i] = is[i] ? first : second;                                                     \
        }                                                                                        \
    }                                                                                            \
    INLINE void fill##bits(Bits##bits *__restrict out, const char *from) {                       \
        Bits##bits value;                                                                        \
        memcpy(&value, from, sizeof value);                                                      \
        EACH out[i] = value;                                                                     \
    }                                                                                            \
    INLINE void copy##bits(Bits##bits *__restrict out, const Bits##bits *from) {                 \
        EACH out[i] = from[i];                                                                   \
    }                                                                                            \
    INLINE void load##bits(Bits##bits *__restrict out, Line line, npy_intp first, int count) {   \
        if (!line.stride) {                                                                      \
            fill##bits(out, line.start);                                                         \
        } else if (!line.rows && count == BLOCK && line.stride == sizeof *out) {                 \
            copy##bits(out, (const Bits##bits *)line.start + first);                             \
        } else {                                                                                 \
            for (int i = 0; i < count; i++) {                                                    \
                npy_intp row = line.rows ? line.rows[first + i] : first + i;                     \
                out[i] = *(const Bits##bits *)(line.start + row * line.stride);                  \
            }                                                                                    \
            for (int i = count; i < BLOCK; i++) out[i] = out[count - 1];                         \
        }                                                                                        \
    }                                                                                            \
    INLINE void store##bits(Bits##bits *from, Line line, npy_intp first, int count) {            \
        if (count == BLOCK) copy##bits((Bits##bits *)line.start + first, from);                  \
        else memcpy((Bits##bits *)line.start + first, from, count * sizeof *from);               \
    }
DEFINE_MOVES(8)
DEFINE_MOVES(32)
DEFINE_MOVES(64)

#define MOVE(name, ...)                                                                          \
    (one->size == 4   ? name##32((void *)out, __VA_ARGS__)                                       \
     : one->size == 8 ? name##64((void *)out, __VA_ARGS__)                                       \
                      : name##8((void *)out, __VA_ARGS__))

#define PAIR(from, to) (256 * (from) + (to))
#define CAST_CASE(from, source, to, target, statement)                                           \
    case PAIR(from, to): {                                                                       \
        const source *a = given;                                                                 \
        target *out = result;                                                                    \
        EACH statement;                                                                          \
        return 1;                                                                                \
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
        CAST_CASE(NPY_CFLOAT, float, NPY_CDOUBLE, double, (out[2 * i] = a[2 * i], out[2 * i + 1] = a[2 * i + 1]))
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

/* Returns 0 if the program gives up. */
INLINE int interpret(const Job *job) {
    const Program *program = job->program;
    const Line *lines = job->lines;
    char *memory = job->memory;
    npy_intp rows = job->rows;
    const Instruction *start = program->instructions, *end = start + program->length;
    for (npy_intp first = 0; first < rows; first += BLOCK) {
        int count = rows - first < BLOCK ? (int)(rows - first) : BLOCK;
        for (const Instruction *one = start; one < end; one++) {
            char *out = memory + one->out, *a = memory + one->a, *b = memory + one->b;
            switch (one->code) {
                FUNCTIONS(LOOP_CASES)
                case ADD_PRODUCT: WITH_PRODUCT(1); break;
                case SUBTRACT_PRODUCT: WITH_PRODUCT(0); break;
                case LOAD: MOVE(load, lines[one->c], first, count); break;
                case STORE: MOVE(store, lines[one->c], first, count); break;
                case FILL: MOVE(fill, a); break;
                case COPY: MOVE(copy, (void *)a); break;
                case WHERE: MOVE(where, (void *)a, (void *)b, (void *)(memory + one->c)); break;
                case CAST: cast(out, a, one->c); break;
                case UFUNC: {
                    const NumpyCall *call = program->calls + (one - start);
                    char *operands[] = {a, call->inputs == 2 ? b : out, out};
                    npy_intp size = BLOCK;
                    call->loop.run(operands, &size, call->steps, call->loop.data);
                    break;
                }
                case SKIP: /* the next c instructions, if no row needs them */
                    if (!any(a)) one += one->c;
                    break;
                case BEGIN: /* a loop of at most c rounds */
                    *(int *)out = one->c;
                    break;
                case AGAIN: /* from c instructions back, while a row is going */
                    if (--*(int *)out > 0 && any(a)) one -= one->c;
                    break;
                case ABANDON:
                    if (any(a)) return 0;
                    break;
            }
        }
    }
    return 1;
}
DEFINE_QUICKEST(interpret, Job)

static int place_of(const char *name, const char *const *names) {
    for (int place = 0; names[place]; place++)
        if (!strcmp(name, names[place])) return place;
    return -1;
}

static char type_number(char letter) {
    return letter == 'f' ? NPY_FLOAT : letter == 'd' ? NPY_DOUBLE : letter == 'F' ? NPY_CFLOAT
         : letter == 'D' ? NPY_CDOUBLE : NPY_BOOL;
}

static int type_size(int type) {
    return type == NPY_BOOL ? 1 : type == NPY_FLOAT ? 4 : type == NPY_CDOUBLE ? 16 : 8;
}

static int find_loop(PyUFuncObject *ufunc, const char *types, Py_ssize_t constants_size,
                     Instruction *one, NumpyCall *call) {
    int is_constant[] = {one->a < constants_size, ufunc->nin == 2 && one->b < constants_size, 0};
    for (int own = 0; OWN_FUNCTIONS[own].name; own++) {
        if (OWN_FUNCTIONS[own].type != types[0] || strcmp(OWN_FUNCTIONS[own].name, ufunc->name)) continue;
        one->code = OWN_FUNCTIONS[own].code + is_constant[1] + 2 * is_constant[0];
        return 1;
    }
    if (ufunc->nargs > 3) return 0;
    one->code = UFUNC;
    *call = (NumpyCall){.loop = numpy_loop(ufunc, types), .inputs = ufunc->nin};
    for (int k = 0; k < ufunc->nargs; k++) call->steps[k] = is_constant[k] ? 0 : type_size(types[k]);
    return call->loop.run != NULL;
}

static int assemble_one(PyObject *written, Py_ssize_t constants_size, Instruction *one, NumpyCall *call) {
    PyObject *operation;
    const char *letters;
    char types[4] = {0};
    Py_ssize_t count;
    if (!PyArg_ParseTuple(written, "Os#i|iii", &operation, &letters, &count, &one->out, &one->a, &one->b, &one->c))
        return 0;
    for (int k = 0; k < count && k < 4; k++) one->size = type_size(types[k] = type_number(letters[k]));
    int is_known;
    if (PyObject_TypeCheck(operation, &PyUFunc_Type)) {
        is_known = find_loop((PyUFuncObject *)operation, types, constants_size, one, call);
    } else {
        const char *name = PyUnicode_AsUTF8(operation);
        if (!name) return 0;
        one->code = place_of(name, NAMES);
        is_known = one->code >= 0 && (one->size == 1 || one->size == 4 || one->size == 8);
        if (one->code == CAST) {
            static double nothing[2 * BLOCK], result[2 * BLOCK];
            one->c = PAIR(types[0], types[1]);
            is_known = cast(result, nothing, one->c);
        }
    }
    if (!is_known) PyErr_Format(PyExc_NotImplementedError, "no loop for %R", written);
    return is_known;
}

static void release(PyObject *capsule) { PyMem_Free(PyCapsule_GetPointer(capsule, "program")); }

static PyObject *assemble(PyObject *module, PyObject *arguments) {
    PyObject *written;
    const char *constants;
    Py_ssize_t constants_size, memory_size;
    if (!PyArg_ParseTuple(arguments, "O!y#n", &PyList_Type, &written, &constants, &constants_size, &memory_size))
        return NULL;
    Py_ssize_t length = PyList_GET_SIZE(written);
    Program *program =
        PyMem_Calloc(1, sizeof(Program) + length * (sizeof(NumpyCall) + sizeof(Instruction)) + constants_size);
    if (!program) return PyErr_NoMemory();
    NumpyCall *calls = (NumpyCall *)(program + 1);
    Instruction *instructions = (Instruction *)(calls + length);
    *program = (Program){length, constants_size, memory_size, instructions, calls, (char *)(instructions + length)};
    memcpy(program->constants, constants, constants_size);
    PyObject *capsule = PyCapsule_New(program, "program", release);
    if (!capsule) PyMem_Free(program);
    for (Py_ssize_t k = 0; capsule && k < length; k++)
        if (!assemble_one(PyList_GET_ITEM(written, k), constants_size, instructions + k, calls + k))
            Py_CLEAR(capsule);
    return capsule;
}

/* Describe each line of an array, whose last axis is the rows. Returns the end of those written. */
static Line *add_lines(Line *line, PyArrayObject *array, PyObject *selection, npy_intp rows) {
    int last = PyArray_NDIM(array) - 1;
    npy_intp size = PyArray_DIM(array, last);
    const npy_intp *chosen = NULL;
    int fits = size == rows || size == 1;
    if (selection != Py_None) {
        chosen = PyArray_DATA((PyArrayObject *)selection);
        fits = PyArray_SIZE((PyArrayObject *)selection) == rows;
        for (npy_intp k = 0; fits && size != 1 && k < rows; k++) fits = 0 <= chosen[k] && chosen[k] < size;
    }
    if (!fits) {
        PyErr_SetString(PyExc_ValueError, "an array does not have the rows that the others have");
        return NULL;
    }
    for (npy_intp number = 0; number < PyArray_SIZE(array) / size; number++, line++) {
        *line = (Line){PyArray_BYTES(array), size == 1 ? 0 : PyArray_STRIDE(array, last), chosen};
        npy_intp rest = number;
        for (int axis = last - 1; axis >= 0; rest /= PyArray_DIM(array, axis), axis--)
            line->start += rest % PyArray_DIM(array, axis) * PyArray_STRIDE(array, axis);
    }
    return line;
}

static PyObject *run(PyObject *module, PyObject *arguments) {
    PyObject *capsule, *arrays, *selections, *result = NULL;
    Py_ssize_t line_count, rows;
    if (!PyArg_ParseTuple(arguments, "OO!O!nn", &capsule, &PyList_Type, &arrays, &PyList_Type, &selections,
                          &line_count, &rows))
        return NULL;
    const Program *program = PyCapsule_GetPointer(capsule, "program");
    if (!program) return NULL;
    for (Py_ssize_t k = 0; k < PyList_GET_SIZE(arrays); k++)
        if (!PyArray_ISBEHAVED_RO((PyArrayObject *)PyList_GET_ITEM(arrays, k))) Py_RETURN_FALSE;
    Line *lines = PyMem_Malloc(line_count * sizeof(Line) + ALIGNMENT + program->memory_size), *next = lines;
    if (!lines) return PyErr_NoMemory();
    for (Py_ssize_t k = 0; next && k < PyList_GET_SIZE(arrays); k++)
        next = add_lines(next, (PyArrayObject *)PyList_GET_ITEM(arrays, k), PyList_GET_ITEM(selections, k), rows);
    if (next) {
        char *memory = ALIGNED(next);
        int finished;
        memcpy(memory, program->constants, program->constants_size);
        Py_BEGIN_ALLOW_THREADS
        finished = quickest_interpret(&(Job){program, memory, lines, rows});
        Py_END_ALLOW_THREADS
        result = PyBool_FromLong(finished);
    }
    PyMem_Free(lines);
    return result;
}

static PyMethodDef METHODS[] = {
    {"assemble", assemble, METH_VARARGS, NULL}, {"run", run, METH_VARARGS, NULL}, {NULL, NULL, 0, NULL}};
static PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_interpreter", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__interpreter(void) {
    import_array();
    import_umath();
    PyObject *module = PyModule_Create(&MODULE);
    if (module && PyModule_AddIntConstant(module, "BLOCK", BLOCK)) Py_CLEAR(module);
    return module;
}
