/* `_weigh_in_numpy` of mixture.py, on so few rows at a time that their residuals stay in the cache.
 */
#include "../compiled/common.h"

#define TILE 32    /* rows */
#define TOGETHER 5 /* lines of a product, which are summed side by side in registers */
#define EACH for (int i = 0; i < TILE; i++)

typedef float Tile[TILE];

typedef struct {
    const float *at;
    npy_intp lines, columns;
} Matrix;

typedef struct {
    Matrix whitening, last_precision, log_weight, of_posterior, of_pull, of_weight, known, log_odds,
        out;
    const npy_intp *family, *inputs, *rows;
    npy_intp count;
    float freedom, least_log_chance;
    Tile *memory;
} Job;

static NumpyLoop numpy_log, numpy_exp;

INLINE void apply(NumpyLoop loop, Tile *values, npy_intp lines) {
    char *operands[] = {(char *)values, (char *)values};
    npy_intp size = lines * TILE, steps[] = {sizeof(float), sizeof(float)};
    loop.run(operands, &size, steps, loop.data);
}

INLINE void multiply(Tile *__restrict out, Matrix left, const Tile *right) {
    for (npy_intp first = 0; first < left.lines; first += TOGETHER) {
        const float *factors[TOGETHER];
        Tile sums[TOGETHER];
        for (int line = 0; line < TOGETHER; line++) {
            factors[line] = left.at + Py_MIN(first + line, left.lines - 1) * left.columns;
            EACH sums[line][i] = left.columns ? factors[line][0] * right[0][i] : 0;
        }
        for (npy_intp k = 1; k < left.columns; k++)
            for (int line = 0; line < TOGETHER; line++)
                EACH sums[line][i] += factors[line][k] * right[k][i];
        for (int line = 0; line < TOGETHER; line++)
            if (first + line < left.lines) EACH out[first + line][i] = sums[line][i];
    }
}

/* A short last tile repeats its last row. */
INLINE void gather(float *__restrict out, Matrix from, npy_intp line, const npy_intp *rows,
                   int count) {
    const float *values = from.at + line * from.columns;
    if (count == TILE && rows[TILE - 1] - rows[0] == TILE - 1)
        EACH out[i] = values[rows[0] + i];
    else
        EACH out[i] = values[rows[Py_MIN(i, count - 1)]];
}

INLINE void scatter(Matrix to, npy_intp line, const float *values, const npy_intp *rows,
                    int count) {
    float *__restrict out = (float *)to.at + line * to.columns;
    if (count == TILE && rows[TILE - 1] - rows[0] == TILE - 1)
        EACH out[rows[0] + i] = values[i];
    else
        for (int i = 0; i < count; i++) out[rows[i]] = values[i];
}

static npy_intp tiles_needed(const Job *job) {
    return job->whitening.columns + job->log_odds.lines + 2 * job->whitening.lines +
           2 * job->log_weight.lines + job->out.lines;
}

INLINE int weigh(const Job *job) {
    const npy_intp components = job->log_weight.lines, residuals = job->whitening.lines;
    const float nu = job->freedom;
    Tile *__restrict known = job->memory, *__restrict odds = known + job->whitening.columns;
    Tile *__restrict whitened = odds + job->log_odds.lines, *__restrict spread =
                                                                whitened + residuals;
    Tile *__restrict chance = spread + residuals, *__restrict wider = chance + components;
    Tile *__restrict found = wider + components;
    for (npy_intp first = 0; first < job->count; first += TILE) {
        const npy_intp *rows = job->rows + first;
        int count = (int)Py_MIN(TILE, job->count - first), is_widened = 0;
        Tile further, best, total;
        for (npy_intp k = 0; k < job->whitening.columns; k++)
            gather(known[k], job->known, job->inputs[k], rows, count);
        for (npy_intp k = 0; k < job->log_odds.lines; k++)
            gather(odds[k], job->log_odds, k, rows, count);
        gather(further, job->known, job->known.lines - 1, rows, count);
        EACH is_widened |= further[i] != 0;
        is_widened &= job->last_precision.lines > 0;

        multiply(whitened, job->whitening, known);
        for (npy_intp k = 0; k < residuals; k++)
            EACH spread[k][i] = nu + whitened[k][i] * whitened[k][i];
        for (npy_intp c = 0; is_widened && c < components; c++) {
            float precision = job->last_precision.at[c];
            EACH wider[c][i] = 1 + precision * further[i];
            EACH spread[residuals - components + c][i] += nu * precision * further[i];
        }
        for (npy_intp c = 0; c < components; c++) {
            EACH total[i] = 1;
            for (npy_intp k = c; k < residuals; k += components) EACH total[i] *= spread[k][i];
            EACH chance[c][i] = total[i];
        }
        apply(numpy_log, chance, is_widened ? 2 * components : components);

        EACH best[i] = -INFINITY;
        for (npy_intp c = 0; c < components; c++) {
            float own = job->log_weight.at[c];
            const float *prior = odds[job->family[c]];
            EACH chance[c][i] = own + prior[i] - (nu + 1) / 2 * chance[c][i];
            if (is_widened) EACH chance[c][i] += nu / 2 * wider[c][i];
            EACH best[i] = chance[c][i] > best[i] ? chance[c][i] : best[i];
        }
        float least = job->least_log_chance;
        for (npy_intp c = 0; c < components; c++)
            EACH chance[c][i] = chance[c][i] - best[i] < least ? least : chance[c][i] - best[i];
        apply(numpy_exp, chance, components);
        EACH total[i] = 0;
        for (npy_intp c = 0; c < components; c++) EACH total[i] += chance[c][i];
        EACH found[0][i] = total[i], total[i] = 1 / total[i];
        for (npy_intp c = 0; c < components; c++) EACH chance[c][i] *= total[i];
        apply(numpy_log, found, 1);
        EACH found[0][i] += best[i];

        multiply(found + 1, job->of_posterior, chance);
        for (npy_intp c = 0; job->of_pull.lines && c < components; c++)
            for (npy_intp k = c; k < residuals; k += components) {
                EACH spread[k][i] = (nu + 1) * chance[c][i] / spread[k][i];
                EACH whitened[k][i] *= spread[k][i];
            }
        multiply(found + 1 + job->of_posterior.lines, job->of_pull, whitened);
        multiply(found + job->out.lines - job->of_weight.lines, job->of_weight, spread);
        for (npy_intp k = 0; k < job->out.lines; k++) scatter(job->out, k, found[k], rows, count);
    }
    return 1;
}
DEFINE_QUICKEST(weigh, Job)

static int is_plain(PyObject *object, int type, int dimensions) {
    PyArrayObject *array = (PyArrayObject *)object;
    if (PyArray_Check(object) && PyArray_TYPE(array) == type && PyArray_NDIM(array) == dimensions &&
        PyArray_ISCARRAY_RO(array))
        return 1;
    PyErr_SetString(PyExc_TypeError, "an array has the wrong type or layout");
    return 0;
}

static int as_matrix(PyObject *object, Matrix *matrix) {
    if (!is_plain(object, NPY_FLOAT, 2)) return 0;
    PyArrayObject *array = (PyArrayObject *)object;
    *matrix = (Matrix){PyArray_DATA(array), PyArray_DIM(array, 0), PyArray_DIM(array, 1)};
    return 1;
}

static int as_numbers(PyObject *object, const npy_intp **numbers) {
    return is_plain(object, NPY_INTP, 1) && (*numbers = PyArray_DATA((PyArrayObject *)object));
}

static PyObject *weigh_rows(PyObject *module, PyObject *arguments) {
    Job job;
    if (!PyArg_ParseTuple(arguments, "(O&O&O&O&O&)(O&O&O&)O&O&O&nffO&", as_numbers, &job.inputs,
                          as_matrix, &job.whitening, as_matrix, &job.last_precision, as_matrix,
                          &job.log_weight, as_numbers, &job.family, as_matrix, &job.of_posterior,
                          as_matrix, &job.of_pull, as_matrix, &job.of_weight, as_matrix, &job.known,
                          as_matrix, &job.log_odds, as_numbers, &job.rows, &job.count, &job.freedom,
                          &job.least_log_chance, as_matrix, &job.out))
        return NULL;
    char *memory = PyMem_Malloc(ALIGNMENT + tiles_needed(&job) * sizeof(Tile));
    if (!memory) return PyErr_NoMemory();
    job.memory = (Tile *)ALIGNED(memory);
    Py_BEGIN_ALLOW_THREADS
    quickest_weigh(&job);
    Py_END_ALLOW_THREADS
    PyMem_Free(memory);
    Py_RETURN_NONE;
}

static int find_loop(const char *name, NumpyLoop *loop) {
    static const char types[] = {NPY_FLOAT, NPY_FLOAT};
    PyObject *numpy = PyImport_ImportModule("numpy");
    PyObject *ufunc = numpy ? PyObject_GetAttrString(numpy, name) : NULL;
    if (ufunc && PyObject_TypeCheck(ufunc, &PyUFunc_Type))
        *loop = numpy_loop((PyUFuncObject *)ufunc, types);
    Py_XDECREF(ufunc);
    Py_XDECREF(numpy);
    if (!loop->run) PyErr_Format(PyExc_ImportError, "this numpy has no loop for %s", name);
    return loop->run != NULL;
}

static PyMethodDef METHODS[] = {{"weigh", weigh_rows, METH_VARARGS, NULL}, {NULL, NULL, 0, NULL}};
static PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_mixture", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__mixture(void) {
    import_array();
    import_umath();
    return find_loop("log", &numpy_log) && find_loop("exp", &numpy_exp) ? PyModule_Create(&MODULE)
                                                                        : NULL;
}
