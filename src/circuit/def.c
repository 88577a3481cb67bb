#include "circuit/def.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/file.h"

/* A component's pin on a net. Nets list them in no order, and a part needs its own together. */
typedef struct {
    uint32_t component;
    uint32_t net;
    const char *pin;
} Attachment;

typedef struct {
    const char *at;
    uint32_t line;
    Text word; /* empty at the end of the file */
    Def *def;
    VEC(Attachment) attachments;
    Error *error;
} DefReader;

#define reader_error(reader, ...) \
    error_at((reader)->error, (reader)->def->netlist.path, (reader)->line, __VA_ARGS__)

static void next_word(DefReader *reader) {
    const char *at = reader->at;
    for (; *at == '#' || isspace((unsigned char)*at); at += *at != '\0') {
        at += *at == '#' ? strcspn(at, "\n") : 0;
        reader->line += *at == '\n';
    }
    text_clear(&reader->word);
    const bool quoted = *at == '"';
    const size_t length = quoted ? 1 + strcspn(at + 1, "\"\n") : strcspn(at, " \t\n\r\f\v");
    if (memchr(at, '\\', length) == NULL) {
        text_add_bytes(&reader->word, at, length);
    } else {
        for (size_t i = 0; i < length; i++) {
            i += at[i] == '\\' && i + 1 < length;
            text_add_char(&reader->word, at[i]);
        }
    }
    reader->at = at + length + (quoted && at[length] == '"');
}

static bool sees(const DefReader *reader, const char *word) {
    return strcmp(text_string(&reader->word), word) == 0;
}

static bool accept(DefReader *reader, const char *word) {
    const bool seen = sees(reader, word);
    if (seen) {
        next_word(reader);
    }
    return seen;
}

static bool expect(DefReader *reader, const char *word) {
    return accept(reader, word) ||
           reader_error(reader, "expected '%s', not %s", word,
                        reader->word.length ? text_string(&reader->word) : "the end of the file");
}

static bool within_statement(const DefReader *reader) {
    return reader->word.length > 0 && !sees(reader, ";");
}

static bool finish_statement(DefReader *reader) {
    while (within_statement(reader)) {
        next_word(reader);
    }
    return expect(reader, ";");
}

static bool read_number(DefReader *reader, double *value) {
    char *end = NULL;
    *value = strtod(text_string(&reader->word), &end);
    if (reader->word.length == 0 || *end != '\0' || !(fabs(*value) < 1e12)) {
        return reader_error(reader, "expected a coordinate, not '%s'", text_string(&reader->word));
    }
    next_word(reader);
    return true;
}

static bool read_name(DefReader *reader, const char **name) {
    Netlist *netlist = &reader->def->netlist;
    if (!within_statement(reader)) {
        return reader_error(reader, "expected a name");
    }
    if (!netlist_check_name(netlist->path, reader->line, reader->word.length, reader->error)) {
        return false;
    }
    *name = arena_string(&netlist->arena, text_string(&reader->word));
    next_word(reader);
    return true;
}

static bool read_new_name(DefReader *reader, Names *names, const char **name) {
    const size_t count = names->list.count;
    return read_name(reader, name) && (names_add(names, *name, strlen(*name)) == count ||
                                       reader_error(reader, "%s is listed twice", *name));
}

typedef struct {
    DefPoint point;
    const char *net;
    PortDirection direction;
    bool supply;
} Options;

static bool read_options(DefReader *reader, Options *options) {
    *options = (Options){.point = {NAN, NAN}, .direction = PORT_INOUT};
    bool ok = true;
    while (ok && within_statement(reader)) {
        if (!accept(reader, "+")) {
            next_word(reader);
        } else if (accept(reader, "PLACED") || accept(reader, "FIXED") || accept(reader, "COVER")) {
            ok = expect(reader, "(") && read_number(reader, &options->point.x) &&
                 read_number(reader, &options->point.y) && expect(reader, ")");
        } else if (accept(reader, "NET")) {
            ok = read_name(reader, &options->net);
        } else if (accept(reader, "DIRECTION")) {
            options->direction = sees(reader, "INPUT")    ? PORT_INPUT
                                 : sees(reader, "OUTPUT") ? PORT_OUTPUT
                                                          : PORT_INOUT;
        } else if (accept(reader, "USE")) {
            options->supply = sees(reader, "POWER") || sees(reader, "GROUND");
        }
    }
    return ok && expect(reader, ";");
}

static bool read_component(DefReader *reader) {
    Def *def = reader->def;
    const uint32_t line = reader->line;
    const char *name = NULL;
    const char *type = NULL;
    Options options;
    if (!read_new_name(reader, &def->components, &name) || !read_name(reader, &type) ||
        !read_options(reader, &options)) {
        return false;
    }
    netlist_add_part(&def->netlist, type, name, line);
    vec_push(&def->component_points, options.point);
    return true;
}

static bool read_pin(DefReader *reader) {
    Def *def = reader->def;
    const uint32_t line = reader->line;
    const char *name = NULL;
    Options options;
    if (!read_new_name(reader, &def->pins, &name) || !read_options(reader, &options)) {
        return false;
    }
    vec_push(&def->pin_points, options.point);
    if (!options.supply) {
        const char *net = options.net ? options.net : name;
        netlist_add_port(&def->netlist, netlist_net(&def->netlist, net, strlen(net)),
                         options.direction, line);
        vec_last(&def->netlist.ports)->name = name;
    }
    return true;
}

static bool read_net(DefReader *reader) {
    Def *def = reader->def;
    const char *name = NULL;
    if (!read_name(reader, &name)) {
        return false;
    }
    const uint32_t net = netlist_net(&def->netlist, name, strlen(name));
    while (accept(reader, "(")) {
        const size_t component =
            names_find(&def->components, text_string(&reader->word), reader->word.length);
        if (component == NAME_ABSENT && !sees(reader, "PIN") && !sees(reader, "*")) {
            return reader_error(reader, "net %s joins %s, which is not among the COMPONENTS", name,
                                text_string(&reader->word));
        }
        next_word(reader);
        const char *pin = NULL;
        if (!read_name(reader, &pin) || (accept(reader, "+") && !expect(reader, "SYNTHESIZED")) ||
            !expect(reader, ")")) {
            return false;
        }
        if (component != NAME_ABSENT) {
            vec_push(&reader->attachments, (Attachment){(uint32_t)component, net, pin});
        }
    }
    return finish_statement(reader);
}

static bool read_section(DefReader *reader, const char *name, bool (*read_entry)(DefReader *)) {
    bool ok = finish_statement(reader);
    while (ok && accept(reader, "-")) {
        ok = read_entry(reader) &&
             netlist_check_size(&reader->def->netlist, reader->line, reader->error);
    }
    return ok && expect(reader, "END") && expect(reader, name);
}

static bool read_row(DefReader *reader) {
    const char *name = NULL;
    const char *site = NULL;
    DefPoint origin;
    if (!read_name(reader, &name) || !read_name(reader, &site) || !read_number(reader, &origin.x) ||
        !read_number(reader, &origin.y)) {
        return false;
    }
    vec_push(&reader->def->row_heights, origin.y);
    return finish_statement(reader);
}

static bool read_statement(DefReader *reader, bool *ended) {
    if (accept(reader, "END")) {
        *ended = sees(reader, "DESIGN");
        next_word(reader);
        return true;
    }
    if (accept(reader, "PROPERTYDEFINITIONS")) {
        while (reader->word.length > 0 && !sees(reader, "END")) {
            next_word(reader);
        }
        return true;
    }
    if (accept(reader, "DESIGN")) {
        return read_name(reader, &reader->def->netlist.name) && finish_statement(reader);
    }
    return accept(reader, "COMPONENTS") ? read_section(reader, "COMPONENTS", read_component)
           : accept(reader, "PINS")     ? read_section(reader, "PINS", read_pin)
           : accept(reader, "NETS")     ? read_section(reader, "NETS", read_net)
           : accept(reader, "ROW")      ? read_row(reader)
                                        : finish_statement(reader);
}

static void connect_parts(DefReader *reader) {
    Netlist *netlist = &reader->def->netlist;
    for (size_t i = 0; i < reader->attachments.count; i++) {
        netlist->parts.items[reader->attachments.items[i].component].connection_count++;
    }
    uint32_t total = 0;
    for (size_t i = 0; i < netlist->parts.count; i++) {
        Part *part = &netlist->parts.items[i];
        part->first_connection = total;
        total += part->connection_count;
        part->connection_count = 0;
    }
    vec_reserve(&netlist->connections, total);
    netlist->connections.count = total;
    for (size_t i = 0; i < reader->attachments.count; i++) {
        const Attachment *attachment = &reader->attachments.items[i];
        Part *part = &netlist->parts.items[attachment->component];
        netlist->connections.items[part->first_connection + part->connection_count++] =
            (Connection){attachment->pin, netlist_link(netlist, &attachment->net, 1), 1};
    }
}

bool def_parse(const char *path, const char *text, Def *def, Error *error) {
    *def = (Def){.netlist = netlist_start(path, "top")};
    DefReader reader = {.at = text, .line = 1, .def = def, .error = error};
    bool ok = true;
    bool ended = false;
    for (next_word(&reader); ok && !ended;) {
        ok = reader.word.length > 0 ? read_statement(&reader, &ended)
                                    : reader_error(&reader, "the file stops before END DESIGN");
    }
    if (ok) {
        connect_parts(&reader);
    } else {
        def_free(def);
    }
    vec_free(&reader.attachments);
    text_free(&reader.word);
    return ok;
}

bool def_read(const char *path, Def *def, Error *error) {
    Text text = {0};
    const bool ok =
        file_read_text(path, &text, error) && def_parse(path, text_string(&text), def, error);
    text_free(&text);
    return ok;
}

void def_free(Def *def) {
    netlist_free(&def->netlist);
    names_free(&def->components);
    names_free(&def->pins);
    vec_free(&def->component_points);
    vec_free(&def->pin_points);
    vec_free(&def->row_heights);
}
