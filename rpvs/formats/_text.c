/* The loops over every line and number of a log's text. Whatever is not plain is left to Python. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#define EXACT_DIGITS 15 /* a double holds any whole number of so many, and each of the POWERS */
static const double POWERS[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

static int is_digit(char character) { return character >= '0' && character <= '9'; }

static const char *past_blanks(const char *text, char separator) {
    while (*text == ' ' || (*text == '\t' && separator != '\t')) text++;
    return text;
}

/* Returns where the number ends, or NULL if there is none. The text ends in a NUL. */
static const char *read_number(const char *start, double *value) {
    const char *text = start + (*start == '-' || *start == '+');
    uint64_t whole = 0;
    Py_ssize_t digits = 0, decimals = 0;
    for (; is_digit(*text); text++, digits++) whole = 10 * whole + (*text - '0');
    if (*text == '.')
        for (text++; is_digit(*text); text++, decimals++) whole = 10 * whole + (*text - '0');
    if (digits + decimals == 0) return NULL;
    if (digits + decimals > EXACT_DIGITS || *text == 'e' || *text == 'E') {
        char *end;
        *value = PyOS_string_to_double(start, &end, NULL);
        return *value == -1 && PyErr_Occurred() ? NULL : end;
    }
    /* Both are exact, so the quotient is the nearest double (Clinger 1990). */
    *value = (double)(int64_t)whole / POWERS[decimals];
    if (*start == '-') *value = -*value;
    return text;
}

static int read_line(PyObject *line, char separator, double *values, Py_ssize_t count,
                     Py_ssize_t stride) {
    const char *text = past_blanks(PyBytes_AS_STRING(line), separator);
    for (Py_ssize_t column = 0; column < count; column++) {
        const char *end = read_number(text, values + column * stride);
        if (!end) return 0;
        text = past_blanks(end, separator);
        if (column == count - 1) break;
        if (separator == ' ' ? text == end : *text++ != separator) return 0;
        text = past_blanks(text, separator);
    }
    text += *text == '\r';
    text += *text == '\n';
    return text == PyBytes_AS_STRING(line) + PyBytes_GET_SIZE(line);
}

static PyObject *read_lines(PyObject *module, PyObject *arguments) {
    PyObject *lines;
    char separator;
    Py_buffer table;
    if (!PyArg_ParseTuple(arguments, "O!cw*", &PyList_Type, &lines, &separator, &table))
        return NULL;
    Py_ssize_t rows = PyList_GET_SIZE(lines), count = rows ? table.len / sizeof(double) / rows : 0;
    int is_plain = 1;
    for (Py_ssize_t row = 0; is_plain && row < rows; row++) {
        PyObject *line = PyList_GET_ITEM(lines, row);
        is_plain = PyBytes_Check(line) &&
                   read_line(line, separator, (double *)table.buf + row, count, rows);
    }
    PyBuffer_Release(&table);
    return PyErr_Occurred() ? NULL : PyBool_FromLong(is_plain);
}

/* Print backwards from `end`, and no further than `start`. */
static void print_number(const char *start, char *end, int64_t scaled, int decimals, char mark) {
    uint64_t rest = scaled < 0 ? -(uint64_t)scaled : (uint64_t)scaled;
    for (int place = 0; place < decimals && end > start; place++, rest /= 10)
        *--end = '0' + rest % 10;
    if (decimals && end > start) *--end = mark;
    while (end > start) {
        *--end = '0' + rest % 10;
        if (!(rest /= 10)) break;
    }
    if (scaled < 0 && end > start) *--end = '-';
}

static PyObject *print_column(PyObject *module, PyObject *arguments) {
    Py_buffer table, values;
    Py_ssize_t left, width, null_size;
    int decimals;
    double largest;
    const char *null;
    char mark;
    if (!PyArg_ParseTuple(arguments, "w*nny*idy#c", &table, &left, &width, &values, &decimals,
                          &largest, &null, &null_size, &mark))
        return NULL;
    Py_ssize_t rows = values.len / sizeof(double), stride = rows ? table.len / rows : 0;
    int fits = left >= 0 && left + width <= stride && decimals >= 0 && decimals <= EXACT_DIGITS;
    for (Py_ssize_t row = 0; fits && row < rows; row++) {
        char *start = (char *)table.buf + row * stride + left, *end = start + width;
        double value = ((const double *)values.buf)[row];
        if (fabs(value) < largest)
            print_number(start, end, llrint(value * POWERS[decimals]), decimals, mark);
        else if ((fits = null_size <= width))
            memcpy(end - null_size, null, null_size);
    }
    PyBuffer_Release(&table);
    PyBuffer_Release(&values);
    if (!fits) return PyErr_Format(PyExc_ValueError, "the column does not fit the table");
    Py_RETURN_NONE;
}

static int is_line_end(char character) {
    return character == '\r' || character == '\n' || character == '\x1a';
}

/* Returns the size of all the texts, or -1 unless there are `count` of them. */
static Py_ssize_t total_size(PyObject *texts, Py_ssize_t count) {
    Py_ssize_t size = PyList_GET_SIZE(texts) == count ? 0 : -1;
    for (Py_ssize_t k = 0; size >= 0 && k < count; k++) {
        PyObject *text = PyList_GET_ITEM(texts, k);
        size = PyBytes_Check(text) ? size + PyBytes_GET_SIZE(text) : -1;
    }
    if (size < 0) PyErr_SetString(PyExc_ValueError, "each line needs one string of bytes");
    return size;
}

static PyObject *initials(PyObject *module, PyObject *arguments) {
    PyObject *lines;
    if (!PyArg_ParseTuple(arguments, "O!", &PyList_Type, &lines) ||
        total_size(lines, PyList_GET_SIZE(lines)) < 0)
        return NULL;
    PyObject *found = PyBytes_FromStringAndSize(NULL, PyList_GET_SIZE(lines));
    for (Py_ssize_t k = 0; found && k < PyList_GET_SIZE(lines); k++) {
        PyObject *line = PyList_GET_ITEM(lines, k);
        const char *text = PyBytes_AS_STRING(line), *end = text + PyBytes_GET_SIZE(line);
        while (Py_ISSPACE(*text) || is_line_end(*text)) text++;
        PyBytes_AS_STRING(found)[k] = text < end ? *text : ' ';
    }
    return found;
}

static char *appended(char *end, PyObject *text, Py_ssize_t from, Py_ssize_t to) {
    return (char *)memcpy(end, PyBytes_AS_STRING(text) + from, to - from) + to - from;
}

static PyObject *with_tails(PyObject *module, PyObject *arguments) {
    PyObject *lines, *tails, *additions;
    if (!PyArg_ParseTuple(arguments, "O!O!O!", &PyList_Type, &lines, &PyList_Type, &tails,
                          &PyList_Type, &additions))
        return NULL;
    Py_ssize_t count = PyList_GET_SIZE(lines);
    Py_ssize_t size =
        total_size(lines, count) + total_size(tails, count) + total_size(additions, count);
    PyObject *joined = PyErr_Occurred() ? NULL : PyBytes_FromStringAndSize(NULL, size);
    if (!joined) return NULL;
    char *end = PyBytes_AS_STRING(joined);
    for (Py_ssize_t k = 0; k < count; k++) {
        PyObject *line = PyList_GET_ITEM(lines, k), *tail = PyList_GET_ITEM(tails, k);
        PyObject *addition = PyList_GET_ITEM(additions, k);
        Py_ssize_t body = PyBytes_GET_SIZE(line);
        while (body && is_line_end(PyBytes_AS_STRING(line)[body - 1])) body--;
        end = appended(end, line, 0, body);
        end = appended(end, tail, 0, PyBytes_GET_SIZE(tail));
        end = appended(end, line, body, PyBytes_GET_SIZE(line));
        end = appended(end, addition, 0, PyBytes_GET_SIZE(addition));
    }
    return joined;
}

static PyMethodDef METHODS[] = {{"initials", initials, METH_VARARGS, NULL},
                                {"with_tails", with_tails, METH_VARARGS, NULL},
                                {"read_lines", read_lines, METH_VARARGS, NULL},
                                {"print_column", print_column, METH_VARARGS, NULL},
                                {NULL, NULL, 0, NULL}};
static PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_text", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__text(void) { return PyModule_Create(&MODULE); }
