#include "analysis/noise/risky_pairs.h"

enum { NAMED_ON_ROW = 3, LISTED = 20 };

const Column risky_pairs_columns[] = {
    {"at_risk", COLUMN_TEXT, "", "the gate pairs most at risk, as DRIVER > LOAD"},
    {0},
};

static const Column list_columns[] = {
    {"driver", COLUMN_TEXT, "", "instance that drives the net"},
    {"net", COLUMN_TEXT, "", "net between the two stages"},
    {"load", COLUMN_TEXT, "",
     "instance that receives it; the driver itself for a net within a cell"},
    {"cell", COLUMN_TEXT, "", "the load's cell"},
    {"row", COLUMN_INTEGER, "", "the load's row, from 1"},
    {"margin", COLUMN_TEXT, "", "high or low"},
    {"chance", COLUMN_NUMBER, "", "chance that this constraint is violated"},
    {"covers", COLUMN_INTEGER, "", "constraints on the same tubes that it stands for"},
};

typedef struct {
    const Constraint *constraint;
    double chance;
} Risk;

static int likelier_first(const void *left, const void *right) {
    const Risk *a = left;
    const Risk *b = right;
    if (a->chance != b->chance) {
        return a->chance > b->chance ? -1 : 1;
    }
    return (a->constraint > b->constraint) - (a->constraint < b->constraint);
}

/* The caller frees the result, which has an entry for each kept constraint. */
static Risk *rank_risks(const ConstraintSet *set, const ConstraintBlocks *blocks,
                        const PnmvSettings *settings, CountModel counts) {
    Risk *risks = NEW(Risk, set->kept.count);
    double *chances = counts == COUNTS_DISCRETE ? pnmv_each_discrete(blocks, settings)
                                                : pnmv_each_gaussian(blocks, settings);
    for (size_t i = 0; i < set->kept.count; i++) {
        risks[i] = (Risk){&set->kept.items[i], chances[i]};
    }
    free(chances);
    qsort(risks, set->kept.count, sizeof *risks, likelier_first);
    return risks;
}

static void list_risk(Table *table, const SizedDesign *sized, Risk risk) {
    const Design *design = sized->design;
    const GatePair pair = risk.constraint->pair;
    const Instance *load = design_stage_instance(design, (uint32_t)pair.load);
    char *net = design_net_name(design, design->stages.items[pair.driver].output);
    Row *row = table_add_row(table);
    row_set_text(row, "driver", design_stage_instance(design, (uint32_t)pair.driver)->name);
    row_set_text(row, "net", net);
    row_set_text(row, "load", load->name);
    row_set_text(row, "cell", sized->cell_of[design->stages.items[pair.load].instance]->name);
    row_set(row, "row", load->row + 1);
    row_set_text(row, "margin", risk.constraint->margin == MARGIN_HIGH ? "high" : "low");
    row_set(row, "chance", risk.chance);
    row_set(row, "covers", (double)risk.constraint->covers);
    free(net);
}

static void name_on_row(Row *row, const Design *design, const Risk *risks, size_t count) {
    Names named = {0};
    Text all = {0};
    for (size_t i = 0; i < count && named.list.count < NAMED_ON_ROW; i++) {
        const GatePair pair = risks[i].constraint->pair;
        Text one = {0};
        text_printf(&one, "%s > %s", design_stage_instance(design, (uint32_t)pair.driver)->name,
                    design_stage_instance(design, (uint32_t)pair.load)->name);
        if (names_find(&named, one.data, one.length) == NAME_ABSENT) {
            text_printf(&all, "%s%s", named.list.count > 0 ? ", " : "", one.data);
            names_add(&named, one.data, one.length);
        }
        text_free(&one);
    }
    row_set_text(row, "at_risk", text_string(&all));
    text_free(&all);
    names_free(&named);
}

void risky_pairs_report(Task *task, Row *row, const SizedDesign *sized, const ConstraintSet *set,
                        const ConstraintBlocks *blocks, const PnmvSettings *settings,
                        CountModel counts) {
    Risk *risks = rank_risks(set, blocks, settings, counts);
    size_t count = 0;
    while (count < set->kept.count && count < LISTED && risks[count].chance > 0) {
        count++;
    }
    Table *table = count > 0 ? task_add_table(task, "pairs", "Gate pairs most at risk") : NULL;
    for (size_t i = 0; table != NULL && i < COUNT_OF(list_columns); i++) {
        table_add_column(table, &list_columns[i]);
    }
    for (size_t i = 0; table != NULL && i < count; i++) {
        list_risk(table, sized, risks[i]);
    }
    if (count > 0) {
        name_on_row(row, sized->design, risks, count);
    }
    free(risks);
}
