#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace epi {

/// The cells of one sheet that are not empty. Rows and columns count from 0.
class SheetCells {
public:
    struct Place {
        int row = 0;
        int column = 0;
        auto operator<=>(const Place&) const = default;
    };
    enum class Kind : std::uint8_t { Number, Date, Text };

    void add(Place place, Kind kind, std::string_view text);
    void addMerge(Place first, Place last) { merges_.emplace_back(first, last); }

    /// As CSV with one line for each row. A merged label is repeated in all of its cells; a title and a count stay in
    /// the first. There is no value if the text would pass the limit on a data file's size.
    std::optional<std::string> csv(bool decimalComma);
    /// Whether the cells so far pass that limit already.
    [[nodiscard]] bool tooLarge() const;

private:
    struct Cell {
        Place place;
        Kind kind = Kind::Text;
        bool mergedDown = false;
        std::size_t start = 0;
        std::size_t length = 0;
    };

    void spreadMerges();

    std::string text_;
    std::vector<Cell> cells_;
    std::vector<std::pair<Place, Place>> merges_;
};

} // namespace epi
