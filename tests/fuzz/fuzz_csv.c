#include "fuzz/fuzz.h"

#include "base/csv.h"
#include "base/encoding.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Text text = {0};
    text_add_bytes(&text, data, size);
    Csv csv;
    Error error;
    if (text_decode(&text, "fuzz", &error) && csv_parse("fuzz", text.data, &csv, &error)) {
        for (size_t i = 0; i < csv.row_count * csv.column_count; i++) {
            double value = 0;
            csv_quantity(&csv, i / csv.column_count, i % csv.column_count, "m", &value, &error);
        }
        csv_free(&csv);
    }
    text_free(&text);
    return 0;
}
