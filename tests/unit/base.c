// The compiler's base: memory, names, text, digests, diagnostics and the decoding of sources.
#include "base/compilation.h"
#include "base/digest.h"
#include "base/limits.h"
#include "base/map.h"
#include "base/text.h"

#include <check.h>
#include <stdlib.h>
#include <unistd.h>

static Compilation *compilation;
static Arena *arena;

static void set_up(void)
{
    compilation = compilation_new(NULL);
    arena = compilation->arena;
}

static void tear_down(void)
{
    compilation_free(compilation);
}

static const Name *name(const char *text)
{
    return name_of(compilation->names, text);
}

START_TEST(pieces_of_an_arena_are_zeroed_aligned_and_apart)
{
    for (size_t size = 0; size < 3000000; size += size / 2 + 1) {
        char *piece = arena_alloc(arena, size);
        ck_assert_uint_eq((uintptr_t)piece % 8, 0);
        ck_assert_ptr_null(memchr(piece, 'x', size));
        memset(piece, 'x', size);
    }
    ck_assert_uint_eq(strlen(arena_printf(arena, "%255d", 1)), 255);
    ck_assert_uint_eq(strlen(arena_printf(arena, "%256d", 1)), 256);
}
END_TEST

START_TEST(lists_and_maps_keep_their_items_as_they_grow)
{
    static char keys[1000];
    Vec(char *) list = {0};
    Map map = {0};
    ck_assert_ptr_null(map_get(&map, keys));
    for (size_t i = 0; i < 999; i++) {
        PUSH(arena, list, &keys[i]);
        map_put(arena, &map, &keys[i], keys);
        map_put(arena, &map, &keys[i], &keys[i + 1]);
    }
    ck_assert_uint_eq(list.count, 999);
    ck_assert_uint_eq(map.count, 999);
    EACH(char *, key, list)
        ck_assert_ptr_eq(map_get(&map, *key), *key + 1);
    ck_assert_ptr_null(map_get(&map, &keys[999]));
    ck_assert_ptr_null(map_get(&map, NULL));
}
END_TEST

START_TEST(text_grows_at_every_length)
{
    for (int width = 1; width < 600; width++) {
        Text text = {0};
        text_add_char(&text, '<');
        text_printf(&text, "%*d", width, 7);
        text_add(&text, ">");
        ck_assert_str_eq(text_finish(&text, arena), arena_printf(arena, "<%*d>", width, 7));
    }
    Text mixed = {0};
    text_printf(&mixed, "%s %d %d %u %llu %% %03o %s", "a", INT32_MIN, 0, UINT32_MAX,
                18446744073709551615ULL, 8U, "z");
    ck_assert_str_eq(text_finish(&mixed, arena),
                     "a -2147483648 0 4294967295 18446744073709551615 % 010 z");
    ck_assert_str_eq(text_finish(&(Text){0}, arena), "");
}
END_TEST

START_TEST(a_name_keeps_its_spelling_and_ignores_case)
{
    const Name *level = name("Level");
    for (int i = 0; i < 5000; i++)
        ck_assert(name_is(name(arena_printf(arena, "n%d", i)), arena_printf(arena, "N%d", i)));
    ck_assert_ptr_eq(name_intern(compilation->names, "Levels", 5), level);
    ck_assert_str_eq(name("lEVEL")->text, "lEVEL");
    ck_assert(name_equal(name("lEVEL"), level));
    ck_assert(!name_equal(name("Lever"), level));
    ck_assert(!name_is(NULL, "LEVEL"));
    ck_assert_int_lt(name_compare(name("apple"), name("Berry")), 0);
    ck_assert(name_equal(name(arena_printf(arena, "%999s", "a")),
                         name(arena_printf(arena, "%999s", "A"))));
}
END_TEST

static const struct {
    const char *wanted, *offered[3], *best;
} misspellings[] = {
    {"Levle", {"Lever", "Level", "Valve"}, "Level"},
    {"LEVL", {"Level"}, "Level"},
    {"Pump3", {"Pump2", "Pump1", "Pump4"}, "Pump1"},
    {"Conveyer", {"Conveyed2", "Conveyor", "Converted"}, "Conveyor"},
    {"Fan", {"Run", "Fanned", "FAN"}, NULL},
    {"X", {"Y"}, NULL},
    {"Temperature", {"Tmpratur"}, "Tmpratur"},
    {"Temperature", {"Tmprtur"}, NULL},
};

START_TEST(the_closest_name_is_suggested)
{
    Suggestion suggestion = {.wanted = name(misspellings[_i].wanted)};
    for (size_t i = 0; i < 3 && misspellings[_i].offered[i]; i++)
        suggestion_offer(&suggestion, misspellings[_i].offered[i]);
    ck_assert_pstr_eq(suggestion.best, misspellings[_i].best);
}
END_TEST

static const char *digest_of(const char *first, const char *second)
{
    Digest digest = {0};
    digest_add(&digest, first, strlen(first));
    digest_add(&digest, second, strlen(second));
    char *text = arena_alloc(arena, DIGEST_TEXT_SIZE);
    digest_text(digest, text);
    return text;
}

START_TEST(a_digest_depends_on_every_byte_and_cut)
{
    ck_assert_str_ne(digest_of("ab", "c"), digest_of("a", "bc"));
    ck_assert_str_ne(digest_of("", "a"), digest_of("a", ""));
    char text[] = "forty bytes, which is over two blocks...";
    const char *original = digest_of(text, "");
    for (char *byte = text; *byte; byte++) {
        *byte ^= 1;
        ck_assert_str_ne(digest_of(text, ""), original);
        *byte ^= 1;
    }
    ck_assert_str_eq(digest_of(text, ""), original);
}
END_TEST

START_TEST(diagnostics_are_ordered_without_repeats)
{
    Diagnostics *diag = compilation->diag;
    const Source *a = source_from_text(arena, "a.st", ""), *b = source_from_text(arena, "b.st", "");
    diag_error(diag, (Place){b, 1, 1}, "rule", "last");
    diag_error(diag, (Place){a, 10, 1}, "rule", "z");
    diag_warning(diag, (Place){a, 10, 1}, "rule", "y");
    diag_error(diag, (Place){a, 10, 1}, "rule", "z");
    diag->context = "Main";
    diag_error(diag, (Place){a, 9, 5}, "rule", "%d", 1);
    diag_sort(diag);
    Text all = {0};
    EACH(Diagnostic, diagnostic, diag->list)
        text_printf(&all, "%s;", diagnostic->message);
    ck_assert_str_eq(text_finish(&all, arena), "Main: 1;z;y;last;");
    ck_assert_uint_eq(diag->errors, 3);
}
END_TEST

// The text of a file of `size` bytes that starts with these, or the reason why it is refused.
static const char *read_back(const char *bytes, size_t length, off_t size)
{
    char path[] = "source-XXXXXX";
    int file = mkstemp(path);
    ck_assert_int_eq(write(file, bytes, length), (ssize_t)length);
    ck_assert_int_eq(ftruncate(file, size), 0);
    close(file);
    const char *reason = NULL;
    const Source *source = source_read(arena, path, &reason);
    unlink(path);
    ck_assert(!source || strlen(source->text) == source->length);
    return source ? source->text : reason;
}

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *result;
} files[] = {
    {BYTES(""), ""},
    {BYTES("a\r\nb\rc\n\r\x1A"), "a\nb\nc\n\n"},
    {BYTES("Größe €𝄞"), "Größe €𝄞"},
    {BYTES("\xEF\xBB\xBFö"), "ö"},
    {BYTES("\xF6 \x80"), "ö €"},
    {BYTES("\xC0\xAF"), "À¯"},
    {BYTES("\xED\xA1\xA1"), "í¡¡"},
    {BYTES("\xFF\xFEx\0\r\0\n\0\xAC\x20\x34\xD8\x1E\xDD"), "x\n€𝄞"},
    {BYTES("\xFE\xFF\0x\x20\xAC"), "x€"},
    {BYTES("x\0y\0\xF6\0"), "xyö"},
    {BYTES("\0x\0y\0\xF6"), "xyö"},
    {BYTES("<?xml encoding='ISO-8859-1'?>\xC3\xB6"), "<?xml encoding='ISO-8859-1'?>Ã¶"},
    {BYTES("<?xml encoding='utf-16'?>ö"), "<?xml encoding='utf-16'?>ö"},
    {BYTES("<?xml encoding='GBK'?>\xC3\xB6"),
     "its encoding, GBK, is not supported; save it as UTF-8"},
    {BYTES("\xEF\xBB\xBFx\n\xF6"), "it is marked as UTF-8, but line 2 is not"},
    {BYTES("\xFF\xFEx\0y"), "it is UTF-16 that ends in half a character"},
    {BYTES("\xFF\xFEx\0\x34\xD8"), "it is UTF-16 with half of a surrogate pair"},
    {BYTES("PROGRAM\0Main END_PROGRAM"), "it is not text: it holds a zero byte"},
    {BYTES("\177ELF\2\1\1\0\0\0\0\0"), "it is not text: it holds a zero byte"},
};

START_TEST(a_file_is_decoded_or_refused)
{
    ck_assert_str_eq(read_back(files[_i].bytes, files[_i].length, (off_t)files[_i].length),
                     files[_i].result);
}
END_TEST

START_TEST(folders_and_huge_files_are_refused)
{
    const char *reason = NULL;
    ck_assert_ptr_null(source_read(arena, ".", &reason));
    ck_assert_str_eq(reason, "it is a folder");
    ck_assert_str_eq(read_back("", 0, LIMIT_FILE_BYTES + 1), "it is larger than 512 MB");
}
END_TEST

START_TEST(every_byte_of_windows_1252_comes_back)
{
    uint8_t back = 0;
    for (unsigned byte = 0; byte < 256; byte++) {
        ck_assert(windows1252_encode(windows1252_decode((uint8_t)byte), &back));
        ck_assert_uint_eq(back, byte);
    }
    ck_assert(!windows1252_encode(0x80, &back));
    ck_assert(!windows1252_encode(0x3A9, &back));
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("base");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, pieces_of_an_arena_are_zeroed_aligned_and_apart);
    tcase_add_test(tests, lists_and_maps_keep_their_items_as_they_grow);
    tcase_add_test(tests, text_grows_at_every_length);
    tcase_add_test(tests, a_name_keeps_its_spelling_and_ignores_case);
    tcase_add_loop_test(tests, the_closest_name_is_suggested, 0, COUNT_OF(misspellings));
    tcase_add_test(tests, a_digest_depends_on_every_byte_and_cut);
    tcase_add_test(tests, diagnostics_are_ordered_without_repeats);
    tcase_add_loop_test(tests, a_file_is_decoded_or_refused, 0, COUNT_OF(files));
    tcase_add_test(tests, folders_and_huge_files_are_refused);
    tcase_add_test(tests, every_byte_of_windows_1252_comes_back);
    Suite *suite = suite_create("base");
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_NORMAL);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed != 0;
}
