#include "cli/completion.h"

#include <string.h>

static void add_choices(Text *out, const Param *param) {
    for (const char *at = param->choices; *at; at++) {
        text_add_char(out, (char)(*at == '|' ? ' ' : *at));
    }
}

static void add_value_case(Text *out, const Param *param) {
    if (param->kind == PARAM_CHOICE && !param->positional) {
        text_printf(out, "        --%s) words='", param->name);
        add_choices(out, param);
        text_add(out, "' ;;\n");
    }
}

static void add_entry(Text *out, const Entry *entry) {
    text_printf(out, "    '%s '*)\n        case $previous in\n", entry->name);
    for (size_t i = 0; entry_param(entry, i); i++) {
        add_value_case(out, entry_param(entry, i));
    }
    text_add(out, "        -*) ;;\n        *) words='");
    for (size_t i = 0; entry_param(entry, i); i++) {
        if (entry_param(entry, i)->positional && entry_param(entry, i)->kind == PARAM_CHOICE) {
            add_choices(out, entry_param(entry, i));
        }
    }
    text_add(out, "' ;;\n        esac\n        flags='");
    for (size_t i = 0; entry_param(entry, i); i++) {
        if (!entry_param(entry, i)->positional) {
            text_printf(out, "--%s ", entry_param(entry, i)->name);
        }
    }
    text_add(out, "' ;;\n");
}

/* Offers the word that follows those typed, of each name that starts with them. */
static const char command_words[] = "        do\n"
                                    "            if [[ $name == \"$typed\"* ]]; then\n"
                                    "                name=${name#\"$typed\"}\n"
                                    "                words+=\" ${name%% *}\"\n"
                                    "            fi\n"
                                    "        done ;;\n"
                                    "    esac\n";

void completion_add_bash(Text *out, const Catalogue *catalogue) {
    text_add(out,
             "# shellcheck shell=bash\n"
             "_cntspice() {\n"
             "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
             "    local typed=\"${COMP_WORDS[*]:1:COMP_CWORD-1} \" words='' flags='' name\n"
             "    typed=${typed# }\n"
             "    case $typed in\n");
    for (size_t i = 0; i < catalogue->count; i++) {
        add_entry(out, &catalogue->items[i]);
    }
    text_add(out, "    *)\n        for name in");
    for (size_t i = 0; i < catalogue->count; i++) {
        text_printf(out, " '%s'", catalogue->items[i].name);
    }
    text_printf(out, "\n%s    case $previous in\n", command_words);
    for (const Param *param = common_params; param->name; param++) {
        add_value_case(out, param);
    }
    text_add(out, "    esac\n    [[ $current != -* ]] || words=\"$flags");
    for (const Param *param = common_params; param->name; param++) {
        text_printf(out, "--%s ", param->name);
    }
    text_add(out, "--help\"\n"
                  "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n"
                  "}\n"
                  "complete -o default -F _cntspice cntspice\n");
}
