/*
 * A stand-in for NI-DAQmx with two cards. Dev1 has 32 analog inputs, 500 kS/s in all, and a 20 MHz timebase.
 * Dev2 has four digital ports, up to 25 MHz, and a 200 MHz timebase.
 */
#include "fake.h"

enum { TASKS = 4, INPUTS = 32, LINES = 32, RISING = 10280, VOLTS = 10348, CONTINUOUS = 10123 };
enum { TIMED_OUT = -200284, OVERWRITTEN = -200279, BAD_VALUE = -200077, BAD_TASK = -200088, NO_CHANNEL = -200170 };

typedef struct {
    int exists, card, channels, inputs[INPUTS];
    uint32_t lines, buffer;
    double rate, started;
    int has_trigger, is_running, awaits_trigger, error;
    int64_t delivered;
} Task;

static Task tasks[TASKS];
static double hertz[LINES];
static int terminals_of[INPUTS];
static int last_error, short_scans, short_code;

static void power_on(void) {
    memset(tasks, 0, sizeof tasks);
    memset(hertz, 0, sizeof hertz);
    short_code = 0;
}

static int32_t fail(int32_t code) {
    return last_error = code;
}

static int32_t refusal(const char *function, Task *task, int needs_rest) {
    last_error = 0;
    int code = planted_code(function);
    if (code) return code;
    if (task < tasks || task >= tasks + TASKS || !task->exists) return BAD_TASK;
    return needs_rest && task->is_running ? -200479 : 0;
}

#define ENTER(needs_rest)                                                                                              \
    LOCKED;                                                                                                            \
    int32_t refused = refusal(__func__, task, needs_rest);                                                             \
    if (refused) return fail(refused)

int32_t DAQmxCreateTask(const char *name, Task **task) {
    LOCKED;
    if (name[0]) return fail(-200089);
    for (*task = tasks; *task < tasks + TASKS; ++*task) {
        if (!(*task)->exists) {
            **task = (Task){.exists = 1};
            return 0;
        }
    }
    return fail(-50352);
}

int32_t DAQmxCreateAIVoltageChan(Task *task, const char *physical, const char *name, int32_t terminals, double lowest,
                                 double highest, int32_t unit, const char *scale) {
    ENTER(1);
    int card, input;
    if (sscanf(physical, "Dev%d/", &card) != 1 || card > 2) return fail(-200220);
    if (sscanf(physical, "Dev1/ai%d", &input) != 1 || input >= INPUTS) return fail(NO_CHANNEL);
    if (terminals != -1 && terminals != 10083 && terminals != 10078 && terminals != 10106) return fail(BAD_VALUE);
    if (!(-10 <= lowest && lowest < highest && highest <= 10) || unit != VOLTS || scale || name[0]) {
        return fail(BAD_VALUE);
    }
    task->card = 1;
    task->inputs[task->channels++] = input;
    terminals_of[input] = terminals;
    return 0;
}

int32_t DAQmxCreateDIChan(Task *task, const char *lines, const char *name, int32_t grouping) {
    ENTER(1);
    if (strncmp(lines, "Dev2/", 5) != 0) return fail(-200220);
    task->lines = strcmp(lines, "Dev2/port0:3") == 0 ? UINT32_MAX : strcmp(lines, "Dev2/port0") == 0 ? 0xFF : 0;
    if (!task->lines) return fail(NO_CHANNEL);
    if (grouping != 1 || name[0]) return fail(BAD_VALUE);
    task->card = 2;
    task->channels = 1;
    return 0;
}

int32_t DAQmxCfgSampClkTiming(Task *task, const char *source, double rate, int32_t edge, int32_t mode, uint64_t scans) {
    ENTER(1);
    if (!task->channels) return fail(-200478);
    if (source[0] || !(rate >= 0.1) || edge != RISING || mode != CONTINUOUS || scans > UINT32_MAX) {
        return fail(BAD_VALUE);
    }
    double timebase = task->card == 1 ? 20e6 : 200e6;
    task->rate = timebase / round(timebase / rate);
    task->buffer = rate <= 100 ? 1000 : rate <= 1e4 ? 10000 : rate <= 1e6 ? 100000 : 1000000;
    if (scans > task->buffer) task->buffer = scans;
    return 0;
}

/* Reading a property has the task verified, so this is where too high a rate shows. */
int32_t DAQmxGetSampClkRate(Task *task, double *rate) {
    ENTER(0);
    if (task->card == 1 && task->rate * task->channels > 500e3) return fail(-200081);
    if (task->rate > 25e6) return fail(-200332);
    *rate = task->rate;
    return 0;
}

int32_t DAQmxCfgInputBuffer(Task *task, uint32_t scans) {
    ENTER(1);
    task->buffer = scans;
    return 0;
}

int32_t DAQmxCfgDigEdgeStartTrig(Task *task, const char *terminal, int32_t edge) {
    ENTER(1);
    int card, pin;
    if (sscanf(terminal, "/Dev%d/PFI%d", &card, &pin) != 2 || pin > 5) return fail(-89120);
    if (card != task->card) return fail(-89136);
    if (edge != RISING) return fail(BAD_VALUE);
    task->has_trigger = 1;
    return 0;
}

static int32_t start(Task *task) {
    if (!task->rate || !task->buffer) return fail(BAD_VALUE);
    for (Task *other = tasks; other < tasks + TASKS; other++) {
        if (other->is_running && other->card == task->card) return fail(-50103);
    }
    task->is_running = 1;
    task->awaits_trigger = task->has_trigger;
    task->started = now();
    task->delivered = task->error = 0;
    return 0;
}

int32_t DAQmxStartTask(Task *task) {
    ENTER(1);
    return start(task);
}

int32_t DAQmxStopTask(Task *task) {
    ENTER(0);
    task->is_running = 0;
    return task->error ? fail(task->error) : 200010;
}

int32_t DAQmxClearTask(Task *task) {
    ENTER(0);
    *task = (Task){0};
    return 0;
}

/* A task that has died has nothing, and says why only when it is read. */
static int64_t available(Task *task) {
    if (!task->is_running || task->awaits_trigger) return 0;
    int64_t scans = (int64_t)((now() - task->started) * task->rate + 1e-6) - task->delivered;
    if (scans > task->buffer && !task->error) task->error = OVERWRITTEN;
    return task->error ? 0 : scans;
}

int32_t DAQmxGetReadAvailSampPerChan(Task *task, uint32_t *scans) {
    ENTER(0);
    *scans = available(task);
    return 0;
}

/* Decides how many scans a read delivers. As in the real library, reading a stopped task starts it. */
static int32_t begin_read(Task *task, int card, int32_t wanted, double timeout, uint32_t length, int32_t *scans) {
    *scans = 0;
    if (task->card != card || timeout != 0) return fail(BAD_VALUE);
    if (!task->is_running && start(task)) return last_error;
    int64_t held_scans = available(task);
    if (task->error) return fail(task->error);
    if (wanted == -1) wanted = held_scans;
    if ((int64_t)wanted * task->channels > length) return fail(-200229);
    *scans = wanted < held_scans ? wanted : held_scans;
    if (short_code && *scans > short_scans) {
        int32_t code = short_code;
        short_code = 0;
        *scans = short_scans;
        if (code != TIMED_OUT) task->error = code;
        return fail(code);
    }
    return *scans < wanted ? fail(TIMED_OUT) : 0;
}

int32_t DAQmxReadAnalogF64(Task *task, int32_t wanted, double timeout, uint32_t interleaved, double *data,
                           uint32_t length, int32_t *scans, void *reserved) {
    ENTER(0);
    if (reserved) return fail(BAD_VALUE);
    int32_t code = begin_read(task, 1, wanted, timeout, length, scans);
    for (int scan = 0; scan < *scans; scan++, task->delivered++) {
        for (int channel = 0; channel < task->channels; channel++) {
            int at = interleaved ? scan * task->channels + channel : channel * *scans + scan;
            data[at] = test_volts(task->delivered, task->inputs[channel]);
        }
    }
    return code;
}

/* Writes each line's square wave as the samples at which it flips, then sums the flips: quick enough for 25 MHz. */
static void square_waves(Task *task, uint32_t *data, int32_t count) {
    memset(data, 0, count * sizeof *data);
    uint32_t levels = 0;
    for (int line = 0; line < LINES; line++) {
        if (!hertz[line]) continue;
        double half_period = task->rate / hertz[line] / 2;
        double shift = (line + 0.37) / LINES;
        int64_t flips = (int64_t)(task->delivered / half_period + shift);
        levels |= (uint32_t)(flips & 1) << line;
        for (;; flips++) {
            double at = (flips + 1 - shift) * half_period - task->delivered;
            if (at >= count - 1) break;
            data[(int)at + 1] ^= 1u << line;
        }
    }
    for (int i = 0; i < count; i++) {
        levels ^= data[i];
        data[i] = levels & task->lines;
    }
}

int32_t DAQmxReadDigitalU32(Task *task, int32_t wanted, double timeout, uint32_t interleaved, uint32_t *data,
                            uint32_t length, int32_t *scans, void *reserved) {
    ENTER(0);
    if (reserved || interleaved > 1) return fail(BAD_VALUE);
    int32_t code = begin_read(task, 2, wanted, timeout, length, scans);
    square_waves(task, data, *scans);
    task->delivered += *scans;
    return code;
}

int32_t DAQmxGetExtendedErrorInfo(char *text, uint32_t size) {
    LOCKED;
    snprintf(text, size, "fake text\n\nStatus Code: %d", last_error);
    return 0;
}

int32_t DAQmxGetErrorString(int32_t code, char *text, uint32_t size) {
    snprintf(text, size, "fake text %d", code);
    return 0;
}

void fake_edge(int is_rising) {
    LOCKED;
    for (Task *task = tasks; task < tasks + TASKS; task++) {
        if (is_rising && task->awaits_trigger) {
            task->awaits_trigger = 0;
            task->started = now();
        }
    }
}

/* The next read that has more delivers only this many scans, and returns the code. */
void fake_shorten_read(int scans, int code) {
    LOCKED;
    short_scans = scans;
    short_code = code;
}

/* 0 is a dead line. */
void fake_set_hertz(int line, double value) {
    LOCKED;
    hertz[line] = value;
}

int fake_terminals(int input) {
    LOCKED;
    return terminals_of[input];
}

int fake_open_handles(void) {
    LOCKED;
    int count = 0;
    for (int i = 0; i < TASKS; i++) count += tasks[i].exists;
    return count;
}
