#include "core/store/field_path.h"
#include "core/store/fields.h"
#include "core/store/json_limits.h"
#include "core/store/memory_load.h"
#include "core/store/scenario_io.h"

#include <charconv>

namespace epi {
namespace {

using SourcePtr = std::shared_ptr<const DataSource>;

bool holdsTheSame(const Model& a, const Model& b) {
    return a.id == b.id && a.text == b.text;
}

bool holdsTheSame(const DataSource& a, const DataSource& b) {
    return a.name == b.name && a.credit == b.credit && a.bytes == b.bytes;
}

/// Its place in the list, to which it is added if it is new.
template <class Item>
int placeAmong(std::vector<std::shared_ptr<const Item>>& listed, const std::shared_ptr<const Item>& item) {
    const auto same = [&](const auto& other) { return other == item || holdsTheSame(*other, *item); };
    const auto place = std::ranges::find_if(listed, same) - listed.begin();
    if (place == std::ssize(listed))
        listed.push_back(item);
    return static_cast<int>(place);
}

/// QJsonDocument would sort the keys, "format" and "version" among them, and hold a large table several times over.
class ScenarioWriter : public FieldPath {
public:
    static constexpr bool reads = false;

    using FieldPath::FieldPath;

    std::string writeFile(ScenarioFile contents) {
        Lesson lesson = contents.lesson ? *contents.lesson : Lesson{};
        for (const Scenario* scenario : fields::scenariosIn(contents.shown, lesson))
            listPartsOf(*scenario);
        writeBlock("{}", [&] {
            (*this)("format", std::string(fields::format));
            (*this)("version", int{scenarioFileVersion});
            (*this)("models", models_, fields::mostListed);
            (*this)("tables", tables_, fields::mostListed);
            (*this)("scenario", contents.shown);
            if (contents.lesson)
                (*this)("lesson", lesson);
            (*this)("place", contents.place);
            (*this)("draft", contents.draft);
        });
        json_ += '\n';
        return std::move(json_);
    }

    template <class Value>
    void operator()(std::string_view key, Value&& value, std::size_t most = limits::scenarioValues) {
        beginLine();
        write(key);
        json_ += ": ";
        most_ = most;
        within(key, [&] { write(value); });
    }

    void model(const char* key, const Scenario& scenario) { (*this)(key, placeAmong(models_, scenario.model)); }

    /// The values are written as they have settled.
    void settings(const char* /*key*/, const Scenario& /*scenario*/) {}

    void table(const char* key, const DataChoice& data) {
        (*this)(key, data.source ? std::optional(placeAmong(tables_, data.source)) : std::nullopt);
    }

private:
    void listPartsOf(const Scenario& scenario) {
        placeAmong(models_, scenario.model);
        for (const Pin& pin : scenario.view.pins) {
            placeAmong(models_, pin.result->scenario.model);
            load_.add(pin.result);
        }
        if (scenario.view.data.source)
            placeAmong(tables_, scenario.view.data.source);
    }

    [[nodiscard]] bool blockIsEmpty() const { return json_.back() == '{' || json_.back() == '['; }

    void beginLine() { json_.append(blockIsEmpty() ? "\n" : ",\n").append(2 * depth_, ' '); }

    template <class Action>
    void writeBlock(std::string_view brackets, const Action& writeLines) {
        json_ += brackets[0];
        ++depth_;
        writeLines();
        --depth_;
        if (!blockIsEmpty())
            json_.append("\n").append(2 * depth_, ' ');
        json_ += brackets[1];
    }

    template <class Value>
    void write(Value& value) {
        if constexpr (std::is_enum_v<Value>)
            write(fields::spellingsOf(value).at(static_cast<std::size_t>(value)));
        else
            writeBlock("{}", [&] { fields::list(*this, value); });
    }

    void write(bool value) { json_ += value ? "true" : "false"; }
    void write(int value) { json_ += std::to_string(value); }
    void write(char value) { write(std::string_view(&value, 1)); }
    void write(std::string& text) { write(std::string_view(text)); }
    void write(const std::string& text) { write(std::string_view(text)); }

    void write(std::string_view text) {
        // A file's name need not be UTF-8.
        const QByteArrayView bytes(text);
        if (bytes.isValidUtf8())
            appendJsonString(json_, text);
        else
            appendJsonString(json_, QString::fromUtf8(bytes).toStdString());
    }

    /// The fewest digits that read back as the same number.
    void write(double value) {
        require(std::isfinite(value));
        std::array<char, 32> digits{};
        json_.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
    }

    template <class Value>
    void write(std::optional<Value>& value) {
        if (value)
            write(*value);
        else
            json_ += "null";
    }

    template <class Items>
    void writeItems(Items& items) {
        requireAtMost(items.size(), most_);
        writeBlock("[]", [&] {
            for (std::size_t index = 0; auto& item : items) {
                beginLine();
                withinItem(index++, [&] { write(item); });
            }
        });
    }
    template <class Value>
    void write(std::vector<Value>& values) {
        writeItems(values);
    }
    void write(std::set<std::string>& values) { writeItems(values); }

    template <class Value>
    void write(std::map<std::string, Value>& values) {
        requireAtMost(values.size(), most_);
        writeBlock("{}", [&] {
            for (auto& entry : values)
                (*this)(entry.first, entry.second);
        });
    }

    template <class Value>
    void writeTwo(Value& first, Value& second) {
        json_ += '[';
        write(first);
        json_ += ", ";
        write(second);
        json_ += ']';
    }
    void write(Point& point) { writeTwo(point.x, point.y); }
    void write(std::array<double, 2>& ends) { writeTwo(ends[0], ends[1]); }
    void write(std::pair<std::string, std::string>& pair) { writeTwo(pair.first, pair.second); }

    void write(ModelPtr& model) {
        load_.add(model);
        writeBlock("{}", [&] {
            (*this)("id", model->id);
            (*this)("text", model->text);
        });
    }

    void write(SourcePtr& source) {
        writeBlock("{}", [&] {
            (*this)("name", Text(source->name));
            (*this)("credit", Text(source->credit));
            const QByteArray bytes = QByteArray::fromRawData(source->bytes.data(), std::ssize(source->bytes));
            // The zero bytes of UTF-16 are valid UTF-8, but would take six bytes each.
            if (bytes.isValidUtf8() && !bytes.contains('\0'))
                (*this)("text", source->bytes);
            else
                (*this)("base64", bytes.toBase64().toStdString());
        });
    }

    MemoryLoad load_;
    std::string json_;
    std::size_t depth_ = 0;
    /// The limit on the items of the field that is being written.
    std::size_t most_ = 0;
    std::vector<ModelPtr> models_;
    std::vector<SourcePtr> tables_;
};

} // namespace

std::string encodeScenarioFile(const ScenarioFile& contents) {
    const std::string name = ".epiphase";
    std::string json = ScenarioWriter(name).writeFile(contents);
    checkJsonLimits(json, name);
    return json;
}

} // namespace epi
