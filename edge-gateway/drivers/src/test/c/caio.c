/*
 * A stand-in for CONTEC's API-AIO with one board, AIO000: 16 inputs, 10 us for each, a FIFO of 10000 scans,
 * and a clock in steps of 2 us.
 */
#include "fake.h"

enum { ID = 3, INPUTS = 16, FIFO_SCANS = 10000, DEFAULT_STOP_SCANS = 1000 };
enum { BUSY = 0x1, AWAITS_TRIGGER = 0x2, OVERFLOWED = 0x10000, CLOCK_ERROR = 0x20000 };

static int is_open;
static struct {
    short channels, range, method, start, stop;
    float period;
    long status;
    double started;
    long earlier, converted, delivered;
} board;

static void reset_board(void) {
    memset(&board, 0, sizeof board);
    board.channels = 1;
    board.period = 1000;
}

static void power_on(void) {
    is_open = 0;
    reset_board();
}

static void convert(void) {
    if ((board.status & (BUSY | AWAITS_TRIGGER)) != BUSY) return;
    long scans = (long)((now() - board.started) * 1e6 / board.period + 1e-6);
    if (board.stop == 0 && scans >= DEFAULT_STOP_SCANS) {
        scans = DEFAULT_STOP_SCANS;
        board.status = 0;
    }
    board.converted = board.earlier + scans;
    if (board.converted - board.delivered > FIFO_SCANS) {
        board.converted = board.delivered + FIFO_SCANS;
        board.status = OVERFLOWED;
    }
}

static long refusal(const char *function, short id, int needs_rest) {
    long code = planted_code(function);
    if (code) return code;
    if (!is_open || id != ID) return 10001;
    convert();
    return needs_rest && (board.status & BUSY) ? 20002 : 0;
}

#define ENTER(needs_rest)                                                                                              \
    LOCKED;                                                                                                            \
    long refused = refusal(__func__, id, needs_rest);                                                                  \
    if (refused) return refused

long AioInit(char *name, short *id) {
    LOCKED;
    if (strcmp(name, "AIO000") != 0) return 10000;
    if (is_open) return 20003;
    is_open = 1;
    *id = ID;
    return 0;
}

long AioExit(short id) {
    ENTER(0);
    power_on();
    return 0;
}

long AioResetDevice(short id) {
    ENTER(0);
    reset_board();
    return 0;
}

long AioSetAiInputMethod(short id, short method) {
    ENTER(1);
    if (method != 0 && method != 1) return 20001;
    board.method = method;
    return 0;
}

long AioSetAiChannels(short id, short count) {
    ENTER(1);
    short most = board.method ? INPUTS / 2 : INPUTS;
    board.channels = count > most ? most : count;
    return count > most ? 21020 : 0;
}

long AioSetAiRangeAll(short id, short range) {
    ENTER(1);
    if (range != 0 && range != 1 && range != 2 && range != 50 && range != 51 && range != 101) return 21060;
    board.range = range;
    return 0;
}

long AioSetAiMemoryType(short id, short type) {
    ENTER(1);
    return type == 0 ? 0 : 20001;
}

long AioSetAiClockType(short id, short type) {
    ENTER(1);
    return type == 0 ? 0 : 20001;
}

long AioSetAiSamplingClock(short id, float microseconds) {
    ENTER(1);
    if (!(microseconds >= 10 * board.channels && microseconds <= 1e8)) return 21140;
    board.period = 2 * ceilf(microseconds / 2);
    return 0;
}

long AioGetAiSamplingClock(short id, float *microseconds) {
    ENTER(0);
    *microseconds = board.period;
    return 0;
}

long AioSetAiStartTrigger(short id, short condition) {
    ENTER(1);
    if (condition < 0 || condition > 2) return 21160;
    board.start = condition;
    return 0;
}

long AioSetAiStopTrigger(short id, short condition) {
    ENTER(1);
    if (condition != 0 && condition != 4) return 21260;
    board.stop = condition;
    return 0;
}

long AioResetAiMemory(short id) {
    ENTER(1);
    board.converted = board.delivered = 0;
    board.status &= ~OVERFLOWED;
    return 0;
}

long AioStartAi(short id) {
    ENTER(1);
    if (board.status & CLOCK_ERROR) return 21460;
    if (board.status & OVERFLOWED) return 21469;
    board.earlier = board.converted;
    board.started = now();
    board.status = board.start ? BUSY | AWAITS_TRIGGER : BUSY;
    return 0;
}

long AioStopAi(short id) {
    ENTER(0);
    board.status &= ~(BUSY | AWAITS_TRIGGER);
    return 0;
}

long AioGetAiStatus(short id, long *status) {
    ENTER(0);
    *status = board.status;
    return 0;
}

long AioGetAiSamplingCount(short id, long *scans) {
    ENTER(0);
    *scans = board.converted - board.delivered;
    return 0;
}

static long most_per_read;

long AioGetAiSamplingDataEx(short id, long *scans, float *data) {
    ENTER(0);
    long held_scans = board.converted - board.delivered;
    if (most_per_read && held_scans > most_per_read) held_scans = most_per_read;
    most_per_read = 0;
    if (held_scans == 0) return 21885;
    if (*scans < 1 || *scans > INT32_MAX) return 21880;
    long code = *scans > FIFO_SCANS ? 21886 : *scans > held_scans ? 21881 : 0;
    if (*scans > held_scans) *scans = held_scans;
    for (long scan = 0; scan < *scans; scan++, board.delivered++) {
        for (int input = 0; input < board.channels; input++) *data++ = test_volts(board.delivered, input);
    }
    return code;
}

long AioGetErrorString(long code, char *text) {
    LOCKED;
    if (board.status & BUSY) return 20002;
    /* The real one takes no size either, and may write this much. */
    memset(text, 0, 300);
    sprintf(text, "fake text %ld", code);
    return 0;
}

void fake_edge(int is_rising) {
    LOCKED;
    if ((board.status & AWAITS_TRIGGER) && board.start == (is_rising ? 1 : 2)) {
        board.status = BUSY;
        board.started = now();
    }
}

/* Ends the acquisition, leaving these bits in the status word. */
void fake_end(int status) {
    LOCKED;
    convert();
    board.status = status;
}

/* The next read delivers no more than this, whatever was counted. */
void fake_shorten_read(int scans) {
    LOCKED;
    most_per_read = scans;
}

int fake_range(void) {
    LOCKED;
    return board.range;
}

int fake_is_busy(void) {
    LOCKED;
    return board.status & BUSY;
}

int fake_open_handles(void) {
    LOCKED;
    return is_open;
}
