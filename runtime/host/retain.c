// Keeps retained data in a file. The sweep only copies memory; a thread encodes and writes it.
#include "host/retain.h"

#include "host/retain_file.h"
#include "host/thread.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    CHEAP_COPY = 256 << 10, // bytes that are worth copying after every sweep: some microseconds
    EXTENT_COST = 128,      // as so many bytes
};

struct PlcRetainStore {
    PlcCpu *cpu;
    PlcRetainSettings settings;
    int lock;
    PlcRetainFindings findings;
    bool copies_every_sweep; // so that a fault loses only the sweep that it cuts short
    uint64_t copied_after;   // which sweep
    PlcTime saved_at;

    bool has_writer;
    pthread_t writer;
    pthread_cond_t wake;
    pthread_mutex_t mutex; // guards all below, and is held for the whole of a save
    bool has_work, closing;
    uint8_t *handed;        // the copy to save
    PlcBuffer draft, saved; // `saved` is what the file holds
    int error;              // of the last save
};

// A file that would not change is not written, which spares flash memory.
static int save(PlcRetainStore *store, uint8_t *copy)
{
    plc_retain_encode(&store->draft, store->cpu->program, copy,
                      plc_buffer_str(&store->findings.others));
    if (plc_equal_str(plc_buffer_str(&store->draft), plc_buffer_str(&store->saved)))
        return 0;
    int error = plc_replace_file(store->settings.path, plc_buffer_str(&store->draft));
    if (!error) {
        PlcBuffer spare = store->saved;
        store->saved = store->draft;
        store->draft = spare;
    }
    return error;
}

static bool save_or_report(PlcRetainStore *store)
{
    int error = save(store, store->cpu->retained.copy);
    return !error || plc_error("cannot save '%s': %s; it is left as it was", store->settings.path,
                               strerror(error));
}

static void save_handed(PlcRetainStore *store)
{
    int error = save(store, store->handed);
    if (error && error != store->error)
        plc_warning("cannot save '%s': %s; it is left as it was, and the controller runs on",
                    store->settings.path, strerror(error));
    if (!error && store->error)
        plc_warning("'%s' is being saved again", store->settings.path);
    store->error = error;
}

static void *write_when_woken(void *argument)
{
    PlcRetainStore *store = argument;
    plc_yield_to_sweep();
    pthread_mutex_lock(&store->mutex);
    while (!store->closing) {
        if (store->has_work)
            save_handed(store);
        store->has_work = false;
        pthread_cond_wait(&store->wake, &store->mutex);
    }
    pthread_mutex_unlock(&store->mutex);
    return NULL;
}

static bool start_writer(PlcRetainStore *store)
{
    store->handed = plc_allocate(store->cpu->retained.size, 1);
    int error = plc_start_thread(&store->writer, write_when_woken, store);
    store->has_writer = !error;
    return !error || plc_error("cannot start the thread that saves '%s': %s", store->settings.path,
                               strerror(error));
}

static void stop_writer(PlcRetainStore *store)
{
    pthread_mutex_lock(&store->mutex);
    store->closing = true;
    pthread_cond_signal(&store->wake);
    pthread_mutex_unlock(&store->mutex);
    pthread_join(store->writer, NULL);
}

static bool lock_failed(PlcRetainStore *store, struct flock *whole)
{
    const char *path = store->settings.path;
    if (store->lock < 0 || (errno != EAGAIN && errno != EACCES))
        return plc_error("cannot lock '%s': %s", path, strerror(errno));
    if (fcntl(store->lock, F_GETLK, whole) != 0 || whole->l_type == F_UNLCK)
        return plc_error("'%s' is in use by another controller", path);
    return plc_error("'%s' is in use by another controller, process %ld", path, (long)whole->l_pid);
}

// Each save makes a new file, so the lock is on one beside it. It ends with the process.
static bool lock(PlcRetainStore *store)
{
    const char *path = store->settings.path;
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return plc_error("'%s' is not a regular file, so it cannot hold retained data", path);
    char *target = realpath(path, NULL);
    if (!target && lstat(path, &status) == 0)
        return plc_error("'%s' is a link that leads to no file", path);
    PlcBuffer name = {0};
    plc_print(&name, "%s.lock", target ? target : path);
    free(target);
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    store->lock = open(plc_buffer_text(&name), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    bool locked = (store->lock >= 0 && fcntl(store->lock, F_SETLK, &whole) == 0) ||
                  lock_failed(store, &whole);
    plc_buffer_free(&name);
    return locked;
}

static bool report_findings(const PlcRetainStore *store)
{
    const PlcRetainFindings *findings = &store->findings;
    const char *path = store->settings.path;
    for (const char *line = plc_buffer_text(&findings->changes); *line;) {
        int length = (int)strcspn(line, "\n");
        if (store->settings.reset_changed)
            plc_warning("in '%s', %.*s; it starts from its initial value", path, length, line);
        else
            plc_error("in '%s', %.*s; change it back, or give --reset-changed to start it from its "
                      "initial value",
                      path, length, line);
        line += length + (line[length] != '\0');
    }
    if (findings->changes.length > 0 && !store->settings.reset_changed)
        return false;
    if (findings->other_count > 0)
        plc_warning("'%s' holds %zu variable%s that this program does not retain, such as '%.*s'; "
                    "they stay in the file",
                    path, findings->other_count, findings->other_count == 1 ? "" : "s",
                    PLC_SHOWN(plc_buffer_str(&findings->first_other)));
    return true;
}

static bool load(PlcRetainStore *store)
{
    const PlcRetained *retained = &store->cpu->retained;
    const char *path = store->settings.path;
    plc_retained_save(retained);
    int error = plc_read_file(path, &store->saved);
    if (error)
        return error == ENOENT || plc_unreadable(path, error);
    PlcBuffer why = {0};
    bool sound = plc_retain_decode(plc_buffer_str(&store->saved), store->cpu->program,
                                   retained->copy, &store->findings, &why) ||
                 plc_error("'%s' %s; restore a copy, or move it away to start from the initial "
                           "values",
                           path, plc_buffer_text(&why));
    plc_buffer_free(&why);
    if (!sound || !report_findings(store))
        return false;
    plc_retained_restore(retained);
    // So that the controller meets this data as it does at any later power-up.
    if (store->cpu->personality && store->cpu->running)
        plc_cpu_power_cycle(store->cpu);
    return true;
}

static void discard(PlcRetainStore *store)
{
    if (store->lock >= 0)
        close(store->lock);
    pthread_cond_destroy(&store->wake);
    pthread_mutex_destroy(&store->mutex);
    plc_buffer_free(&store->findings.others);
    plc_buffer_free(&store->findings.first_other);
    plc_buffer_free(&store->findings.changes);
    plc_buffer_free(&store->draft);
    plc_buffer_free(&store->saved);
    free(store->handed);
    free(store);
}

// A disk that is full or read-only should show now, and not when there is data to lose.
static bool prove_saving(PlcRetainStore *store)
{
    plc_buffer_clear(&store->saved);
    return save_or_report(store);
}

PlcRetainStore *plc_retain_open(PlcMachine *machine, PlcRetainSettings settings, bool wall_clock)
{
    plc_machine_find_retained(machine);
    const PlcRetained *retained = &machine->cpu.retained;
    PlcRetainStore *store = plc_allocate(1, sizeof *store);
    store->cpu = &machine->cpu;
    store->settings = settings;
    store->lock = -1;
    store->copies_every_sweep = retained->size + EXTENT_COST * retained->extent_count <= CHEAP_COPY;
    pthread_mutex_init(&store->mutex, NULL);
    pthread_cond_init(&store->wake, NULL);
    if (retained->size == 0)
        plc_warning("the program has no RETAIN variables to keep in '%s'", settings.path);
    if (lock(store) && load(store) && prove_saving(store) && (!wall_clock || start_writer(store)))
        return store;
    discard(store);
    return NULL;
}

void plc_retain_after_sweep(PlcRetainStore *store)
{
    const PlcCpu *cpu = store->cpu;
    // A writer that is still busy is left alone until the next sweep.
    bool hands_over = store->has_writer && cpu->clock - store->saved_at >= store->settings.period &&
                      pthread_mutex_trylock(&store->mutex) == 0;
    if (hands_over || store->copies_every_sweep) {
        plc_retained_save(&cpu->retained);
        store->copied_after = cpu->sweeps;
    }
    if (!hands_over)
        return;
    memcpy(store->handed, cpu->retained.copy, cpu->retained.size);
    store->saved_at = cpu->clock;
    store->has_work = true;
    pthread_mutex_unlock(&store->mutex);
    pthread_cond_signal(&store->wake);
}

bool plc_retain_close(PlcRetainStore *store, bool whole)
{
    if (store->has_writer)
        stop_writer(store);
    if (whole)
        plc_retained_save(&store->cpu->retained);
    else if (store->copied_after + 1 < store->cpu->sweeps)
        plc_warning("'%s' gets the values from before sweep %" PRIu64
                    ", since its data is too large to be copied after every sweep",
                    store->settings.path, store->copied_after + 1);
    bool saved = save_or_report(store);
    discard(store);
    return saved;
}
