/* What the fake cards share: a clock, a lock, and the controls that tests call. */
#include <math.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* Holds the library's lock until the function returns. */
#define LOCKED __attribute__((cleanup(unlock), unused)) int held = pthread_mutex_lock(&lock)

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void unlock(int *held) {
    (void)held;
    pthread_mutex_unlock(&lock);
}

static double advanced;
static double real_start;
static int follows_real_time;

static struct {
    char function[64];
    int code;
} planted;

static double real_seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Time stands still unless a test advances it, or lets it follow the real one. */
static double now(void) {
    return advanced + (follows_real_time ? real_seconds() - real_start : 0);
}

/* The code that a test has planted for this function's next call, or 0. */
static int planted_code(const char *function) {
    if (strcmp(planted.function, function) != 0) return 0;
    planted.function[0] = 0;
    return planted.code;
}

static void power_on(void);

void fake_reset(void) {
    LOCKED;
    advanced = 0;
    follows_real_time = 0;
    planted.function[0] = 0;
    power_on();
}

void fake_advance(double seconds) {
    LOCKED;
    advanced += seconds;
}

void fake_follow_real_time(void) {
    LOCKED;
    real_start = real_seconds();
    follows_real_time = 1;
}

void fake_fail(const char *function, int code) {
    LOCKED;
    snprintf(planted.function, sizeof planted.function, "%s", function);
    planted.code = code;
}

/* An analog input's volts: each scan and input has its own, exact in a float. */
static inline double test_volts(long scan, int input) {
    return input / 4.0 + (scan % 4096) / 32768.0;
}
