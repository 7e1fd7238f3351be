/* Run a recorded program on one block of rows after another, so that its values stay in the cache.
 *
 * It knows no physics. It has its own loops for arithmetic and for `where`, and calls numpy's for
 * every other function, so each result is rounded as numpy would round it.
 */
#include "common.h"

#include "block_loops.h"

/* A function has three codes: with no constant, a constant second, and a constant first. */
#define CODES(name, T, ...) name##_##T, name##_by_##T, name##_from_##T,
enum {
    LOAD,
    STORE,
    FILL,
    COPY,
    CAST,
    WHERE,
    SKIP,
    BEGIN,
    AGAIN,
    ABANDON,
    ADD_PRODUCT,
    SUBTRACT_PRODUCT,
    UFUNC,
    FUNCTIONS(CODES)
};
static const char *const NAMES[] = {"load",  "store",   "fill",        "copy",
                                    "cast",  "where",   "skip",        "begin",
                                    "again", "abandon", "add product", "subtract product",
                                    NULL};

#define DESCRIPTION(name, T, number, ...) {#name, number, name##_##T},
static const struct {
    const char *name;
    int type, code;
} OWN_FUNCTIONS[] = {FUNCTIONS(DESCRIPTION){NULL, 0, 0}};

typedef struct {
    int code, size;   /* of an element of the result, in bytes */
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

typedef struct {
    const Program *program;
    char *memory;
    const Line *lines;
    npy_intp rows;
} Job;

#define LOOP_CASES(name, T, ...)                            \
    case name##_##T:                                        \
        name##_loop_##T((void *)out, (T *)a, 1, (T *)b, 1); \
        break;                                              \
    case name##_by_##T:                                     \
        name##_loop_##T((void *)out, (T *)a, 1, (T *)b, 0); \
        break;                                              \
    case name##_from_##T:                                   \
        name##_loop_##T((void *)out, (T *)a, 0, (T *)b, 1); \
        break;

#define WITH_PRODUCT(adds)                                                                        \
    (one->size == 4                                                                               \
         ? with_product_float((void *)out, (void *)a, adds, (void *)b, (void *)(memory + one->c)) \
         : with_product_double((void *)out, (void *)a, adds, (void *)b,                           \
                               (void *)(memory + one->c)))

#define MOVE(name, ...)                                    \
    (one->size == 4   ? name##32((void *)out, __VA_ARGS__) \
     : one->size == 8 ? name##64((void *)out, __VA_ARGS__) \
                      : name##8((void *)out, __VA_ARGS__))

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
                case ADD_PRODUCT:
                    WITH_PRODUCT(1);
                    break;
                case SUBTRACT_PRODUCT:
                    WITH_PRODUCT(0);
                    break;
                case LOAD:
                    MOVE(load, lines[one->c], first, count);
                    break;
                case STORE:
                    MOVE(store, lines[one->c], first, count);
                    break;
                case FILL:
                    MOVE(fill, a);
                    break;
                case COPY:
                    MOVE(copy, (void *)a);
                    break;
                case WHERE:
                    MOVE(where, (void *)a, (void *)b, (void *)(memory + one->c));
                    break;
                case CAST:
                    cast(out, a, one->c);
                    break;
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
    return letter == 'f'   ? NPY_FLOAT
           : letter == 'd' ? NPY_DOUBLE
           : letter == 'F' ? NPY_CFLOAT
           : letter == 'D' ? NPY_CDOUBLE
                           : NPY_BOOL;
}

static int type_size(int type) {
    return type == NPY_BOOL ? 1 : type == NPY_FLOAT ? 4 : type == NPY_CDOUBLE ? 16 : 8;
}

static int find_loop(PyUFuncObject *ufunc, const char *types, Py_ssize_t constants_size,
                     Instruction *one, NumpyCall *call) {
    int is_constant[] = {one->a < constants_size, ufunc->nin == 2 && one->b < constants_size, 0};
    for (int own = 0; OWN_FUNCTIONS[own].name; own++) {
        if (OWN_FUNCTIONS[own].type != types[0] || strcmp(OWN_FUNCTIONS[own].name, ufunc->name))
            continue;
        one->code = OWN_FUNCTIONS[own].code + is_constant[1] + 2 * is_constant[0];
        return 1;
    }
    if (ufunc->nargs > 3) return 0;
    one->code = UFUNC;
    *call = (NumpyCall){.loop = numpy_loop(ufunc, types), .inputs = ufunc->nin};
    for (int k = 0; k < ufunc->nargs; k++)
        call->steps[k] = is_constant[k] ? 0 : type_size(types[k]);
    return call->loop.run != NULL;
}

static int assemble_one(PyObject *written, Py_ssize_t constants_size, Instruction *one,
                        NumpyCall *call) {
    PyObject *operation;
    const char *letters;
    char types[4] = {0};
    Py_ssize_t count;
    if (!PyArg_ParseTuple(written, "Os#i|iii", &operation, &letters, &count, &one->out, &one->a,
                          &one->b, &one->c))
        return 0;
    for (int k = 0; k < count && k < 4; k++)
        one->size = type_size(types[k] = type_number(letters[k]));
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
    if (!PyArg_ParseTuple(arguments, "O!y#n", &PyList_Type, &written, &constants, &constants_size,
                          &memory_size))
        return NULL;
    Py_ssize_t length = PyList_GET_SIZE(written);
    Program *program = PyMem_Calloc(
        1, sizeof(Program) + length * (sizeof(NumpyCall) + sizeof(Instruction)) + constants_size);
    if (!program) return PyErr_NoMemory();
    NumpyCall *calls = (NumpyCall *)(program + 1);
    Instruction *instructions = (Instruction *)(calls + length);
    *program = (Program){length,       constants_size, memory_size,
                         instructions, calls,          (char *)(instructions + length)};
    memcpy(program->constants, constants, constants_size);
    PyObject *capsule = PyCapsule_New(program, "program", release);
    if (!capsule) PyMem_Free(program);
    for (Py_ssize_t k = 0; capsule && k < length; k++)
        if (!assemble_one(PyList_GET_ITEM(written, k), constants_size, instructions + k, calls + k))
            Py_CLEAR(capsule);
    return capsule;
}

/* Some rows of an array. */
typedef struct {
    const npy_intp *rows;
    npy_intp count;
    npy_uintp highest; /* a negative row counts as very high */
} Selection;

/* The arrays of one argument share their selection, which is searched only for the first. */
static void select_rows(Selection *last, PyObject *given) {
    const npy_intp *rows = given == Py_None ? NULL : PyArray_DATA((PyArrayObject *)given);
    npy_intp count = rows ? PyArray_SIZE((PyArrayObject *)given) : 0;
    if (rows == last->rows && count == last->count) return;
    npy_uintp highest = 0;
    for (npy_intp k = 0; k < count; k++) highest = Py_MAX(highest, (npy_uintp)rows[k]);
    *last = (Selection){rows, count, highest};
}

/* Describe each line of an array, whose last axis is the rows. Returns the end of those written. */
static Line *add_lines(Line *line, PyArrayObject *array, Selection chosen, npy_intp rows) {
    int last = PyArray_NDIM(array) - 1;
    npy_intp size = PyArray_DIM(array, last);
    npy_intp step = size == 1 ? 0 : PyArray_STRIDE(array, last) / PyArray_ITEMSIZE(array);
    if (chosen.rows ? chosen.count != rows || (size != 1 && chosen.highest >= (npy_uintp)size)
                    : size != rows && size != 1) {
        PyErr_SetString(PyExc_ValueError, "an array does not have the rows that the others have");
        return NULL;
    }
    for (npy_intp number = 0; number < PyArray_SIZE(array) / size; number++, line++) {
        *line = (Line){PyArray_BYTES(array), step, chosen.rows};
        npy_intp rest = number;
        for (int axis = last - 1; axis >= 0; rest /= PyArray_DIM(array, axis), axis--)
            line->start += rest % PyArray_DIM(array, axis) * PyArray_STRIDE(array, axis);
    }
    return line;
}

static PyObject *run(PyObject *module, PyObject *arguments) {
    PyObject *capsule, *arrays, *selections, *result = NULL;
    Py_ssize_t line_count, rows;
    if (!PyArg_ParseTuple(arguments, "OO!O!nn", &capsule, &PyList_Type, &arrays, &PyList_Type,
                          &selections, &line_count, &rows))
        return NULL;
    const Program *program = PyCapsule_GetPointer(capsule, "program");
    if (!program) return NULL;
    for (Py_ssize_t k = 0; k < PyList_GET_SIZE(arrays); k++) {
        PyArrayObject *array = (PyArrayObject *)PyList_GET_ITEM(arrays, k);
        npy_intp stride = PyArray_STRIDE(array, PyArray_NDIM(array) - 1);
        if (!PyArray_ISBEHAVED_RO(array) || stride % PyArray_ITEMSIZE(array)) Py_RETURN_FALSE;
    }
    Line *lines = PyMem_Malloc(line_count * sizeof(Line) + ALIGNMENT + program->memory_size);
    if (!lines) return PyErr_NoMemory();
    Line *next = lines;
    Selection chosen = {NULL, 0, 0};
    for (Py_ssize_t k = 0; next && k < PyList_GET_SIZE(arrays); k++) {
        select_rows(&chosen, PyList_GET_ITEM(selections, k));
        next = add_lines(next, (PyArrayObject *)PyList_GET_ITEM(arrays, k), chosen, rows);
    }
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

static PyMethodDef METHODS[] = {{"assemble", assemble, METH_VARARGS, NULL},
                                {"run", run, METH_VARARGS, NULL},
                                {NULL, NULL, 0, NULL}};
static PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_interpreter", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__interpreter(void) {
    import_array();
    import_umath();
    PyObject *module = PyModule_Create(&MODULE);
    if (module && PyModule_AddIntConstant(module, "BLOCK", BLOCK)) Py_CLEAR(module);
    return module;
}
