#include "analysis/process_params.h"

const Param process_params[] = {
    {"idc", PARAM_QUANTITY, "", 0, PROCESS_IDC_MAX, .fallback = "0.5",
     .help = "index of dispersion: variance over mean of the grown tube count"},
    {"pm", PARAM_QUANTITY, "%", 0, PROCESS_LOSS_MAX, .fallback = "10%",
     .help = "chance that a grown tube is metallic"},
    {"prs", PARAM_QUANTITY, "%", 0, PROCESS_LOSS_MAX, .fallback = "4%",
     .help = "chance that a semiconducting tube is removed"},
    {"prm", PARAM_QUANTITY, "%", 0, 1, .fallback = "99.99%",
     .help = "chance that a metallic tube is removed"},
    {0},
};

const Param count_model_params[] = {
    {"counts", PARAM_CHOICE, .choices = "gaussian|discrete", .fallback = "gaussian",
     .help = "law of the tube counts: the paper's Gaussian, or whole tubes with gamma spacings"},
    {0},
};

TubeProcess process_from_point(const Point *point, double spacing) {
    return (TubeProcess){
        .idc = point_number(point, "idc"),
        .metallic = point_number(point, "pm"),
        .semiconducting_removal = point_number(point, "prs"),
        .metallic_removal = point_number(point, "prm"),
        .spacing = spacing,
    };
}

CountModel count_model_from_point(const Point *point) {
    return point_choice(point, "counts") == COUNTS_DISCRETE ? COUNTS_DISCRETE : COUNTS_GAUSSIAN;
}
