// The processor time to read tables of 10 MB and 100 MB.

#include "core/data/import.h"
#include "engine/base/memory.h"
#include "tests/benchmarks/row.h"

#include <ctime>
#include <random>

namespace {

/// Counts in `columns` columns, for one of the places a row.
std::string tableText(std::size_t bytes, int columns, int places, bool german) {
    std::mt19937 random(1);
    const char separator = german ? ';' : ',';
    std::string text = std::string("date") + separator + "place";
    for (int column = 0; column < columns; ++column)
        text += separator + ("n" + std::to_string(column));
    for (int row = 0; text.size() < bytes; ++row) {
        const int day = row / places;
        text += '\n' + epi::isoDate(day) + separator + "town " + std::to_string(row % places);
        for (int column = 0; column < columns; ++column)
            text += separator + std::to_string(random() % 10'000) + (german ? ",25" : "");
    }
    return text;
}

void measure(const char* shape, int columns, int places, bool german) {
    for (const int megabytes : {10, 100}) {
        const std::string text = tableText(megabytes * 1'000'000UL, columns, places, german);
        const std::clock_t start = std::clock();
        const epi::Import import = epi::importTable(text, shape, {.where = {{"place", "town 0"}}});
        const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        epi::row("table: " + std::to_string(megabytes) + " MB, " + shape, 2)
            << seconds << " s " << (import.failure ? epi::describe(*import.failure) : "") << '\n';
    }
}

} // namespace

int main() {
    epi::keepFreedMemory();
    measure("150 columns", 150, 1, false);
    measure("1 column, one of 50 places", 1, 50, false);
    measure("10 columns, decimal commas", 10, 1, true);
}
