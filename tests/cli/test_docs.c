#include "support/testing.h"

#define SCRATCH_CHECKOUT "mkdir -p tree && cd tree && ln -sfn %s netlists && ln -sfn %s golden && "

static void every_example_in_the_help_runs(void **state) {
    (void)state;
    const Execution *run =
        run_shell(SCRATCH_CHECKOUT
                  "cntspice manual md | sed -n 's/^    \\(cntspice [^[]*\\)$/\\1/p' >examples && "
                  "[ $(wc -l <examples) -gt 20 ] && sh -ex examples >/dev/null",
                  source_path("netlists"), source_path("golden"));
    if (run->status != 0) {
        test_fail_at(__FILE__, __LINE__, "%s", run->err);
    }
}

static void every_study_from_init_reads(void **state) {
    (void)state;
    const Execution *run = run_shell(
        SCRATCH_CHECKOUT
        "for a in wire stage crosstalk nets repeater train device snm characterize cell yield "
        "timing pnmv "
        "sensitivity optimize suboptimality 'layout check' layout-make layout-simulate "
        "layout-bench wave compare; do "
        "cntspice init $a >s.xml && cntspice run s.xml --no-spice >/dev/null || exit 1; done",
        source_path("netlists"), source_path("golden"));
    if (run->status != 0) {
        test_fail_at(__FILE__, __LINE__, "%s", run->err);
    }
}

static void the_reference_is_up_to_date(void **state) {
    (void)state;
    require(run_shell("cntspice manual md | cmp - %s", source_path("docs/reference.md"))->status ==
            0);
}

static void the_commands_of_the_readme_and_the_tutorial_run(void **state) {
    (void)state;
    const Execution *run = run_shell(
        SCRATCH_CHECKOUT
        "sed -n '/^```sh$/,/^```$/p' %s %s | grep -v '^```\\|^scripts/test\\|^meson\\|^pdflatex' | "
        "sed 's|^scripts/run|cntspice|' >commands && sh -e commands && ls "
        "thesis/out/tables/delay.tex",
        source_path("netlists"), source_path("golden"), source_path("README.md"),
        source_path("docs/tutorial.md"));
    if (run->status != 0) {
        test_fail_at(__FILE__, __LINE__, "%s", run->err);
    }
}

static void completion_offers_flags_and_choices(void **state) {
    (void)state;
    const Execution *run = run_shell(
        "cntspice manual bash >c.bash && bash -c '. ./c.bash; f=$(complete -p cntspice | sed "
        "\"s/.*-F //; s/ .*//\"); "
        "COMP_WORDS=(cntspice stage --meth); COMP_CWORD=2; $f; echo ${COMPREPLY[*]}; "
        "COMP_WORDS=(cntspice stage --method g); COMP_CWORD=3; $f; echo ${COMPREPLY[*]}'");
    assert_string_equal(run->out, "--method\ngupta\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_example_in_the_help_runs),
        cmocka_unit_test(every_study_from_init_reads),
        cmocka_unit_test(the_reference_is_up_to_date),
        cmocka_unit_test(the_commands_of_the_readme_and_the_tutorial_run),
        cmocka_unit_test(completion_offers_flags_and_choices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
