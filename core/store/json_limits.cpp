#include "core/store/json_limits.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <QJsonDocument>

#include <algorithm>

namespace epi {
namespace {

constexpr std::string_view utf8Mark = "\xef\xbb\xbf";
/// UTF-16 comes only from text editors. Its limit is lower, because it must be converted before it can be checked.
constexpr std::size_t mostUtf16Bytes = 40'000'000;

/// Checks the limits before the parser allocates anything, which a library's parser cannot do for one huge string.
/// It looks only at brackets and strings, and leaves the syntax to the parser.
class JsonSurvey {
public:
    JsonSurvey(std::string_view json, const std::string& name) : json_(json), name_(name) {}

    void run() {
        std::string_view latest;
        for (; at_ < json_.size(); ++at_) {
            const char c = json_[at_];
            if (c == '"') {
                latest = passString();
            } else if (c == '{' || c == '[') {
                countValue();
                open_.emplace_back();
            } else if (open_.empty()) {
                continue;
            } else if (c == ':') {
                countKey(latest);
            } else if (c == ',') {
                countValue();
                countItem();
            } else if (c == '}' || c == ']') {
                close();
            }
        }
    }

private:
    struct Container {
        std::vector<std::string_view> keys;
        std::size_t index = 0;
    };

    void countValue() {
        if (++values_ > limits::scenarioValues)
            throw Error(scenarioTooLarge());
        if (open_.size() > limits::nesting)
            failHere();
    }

    /// No list or object may have more items than a model may have names, because the parser is slow
    /// to sort a long one.
    void countItem() {
        if (++open_.back().index < limits::names)
            return;
        open_.pop_back();
        fail(Fault::TooManyInScenario, {path(), formatNumber(limits::names)});
    }

    void countKey(std::string_view key) {
        if (open_.back().keys.size() > open_.back().index)
            failHere();
        open_.back().keys.push_back(key);
    }

    /// Ends a list or an object. A repeated key is refused, because the parser would silently keep the last.
    void close() {
        std::vector<std::string_view>& keys = open_.back().keys;
        std::ranges::sort(keys);
        if (const auto repeated = std::ranges::adjacent_find(keys); repeated != keys.end()) {
            keys = {*repeated};
            fail(Fault::BadScenarioField, {name_, path()});
        }
        open_.pop_back();
    }

    std::string_view passString() {
        const std::size_t first = ++at_;
        if (!passAtMost(limits::modelBytes))
            passRestOfTable();
        return json_.substr(first, at_ - first);
    }

    /// Whether the string ends within so many more bytes. An escape stands for at least one.
    bool passAtMost(std::size_t bytes) {
        std::size_t at = at_;
        for (; at < json_.size() && json_[at] != '"' && bytes > 0; ++at, --bytes)
            if (json_[at] == '\\')
                at += json_.substr(at + 1).starts_with('u') ? 5 : 1;
        at_ = at;
        return at >= json_.size() || json_[at] == '"';
    }

    /// Only a table may be longer than a model.
    void passRestOfTable() {
        const std::string where = path();
        const bool base64 = where.ends_with("].base64");
        if (!where.starts_with("tables[") || !(base64 || where.ends_with("].text")))
            fail(Fault::TextTooLong, {formatNumber(limits::modelBytes)});
        if (!passAtMost((base64 ? (limits::dataBytes + 2) / 3 * 4 : limits::dataBytes) - limits::modelBytes))
            fail(Fault::DataTooLarge, {name_, std::to_string(limits::dataBytes / 1'000'000)});
    }

    [[nodiscard]] std::string path() const {
        std::string path;
        for (const Container& container : open_)
            path += container.keys.empty()
                        ? "[" + std::to_string(container.index) + "]"
                        : (path.empty() ? "" : ".") + std::string(container.keys.back().substr(0, limits::nameLength));
        return path;
    }

    [[noreturn]] void failHere() const { fail(Fault::DamagedScenario, {name_, std::to_string(at_)}); }

    std::string_view json_;
    const std::string& name_;
    std::size_t at_ = 0;
    std::size_t values_ = 0;
    std::vector<Container> open_;
};

bool isUtf16Json(std::string_view bytes) {
    return bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff") ||
           (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0));
}

} // namespace

Failure scenarioTooLarge() {
    return {Fault::ScenarioTooLarge,
            {std::to_string(limits::scenarioBytes / 1'000'000), formatNumber(limits::scenarioValues)}};
}

void checkJsonLimits(std::string_view json, const std::string& name) {
    if (json.size() > limits::scenarioBytes)
        throw Error(scenarioTooLarge());
    JsonSurvey(json, name).run();
}

QJsonObject parseJson(std::string_view bytes, const std::string& name) {
    // No code page is guessed: one damaged byte would then garble every Japanese word instead of being noticed.
    std::string converted;
    if (isUtf16Json(bytes)) {
        if (bytes.size() > mostUtf16Bytes)
            fail(Fault::TextTooLong, {formatNumber(mostUtf16Bytes)});
        converted = decodeText(bytes, name);
        bytes = converted;
    }
    if (bytes.starts_with(utf8Mark))
        bytes.remove_prefix(utf8Mark.size());
    if (const std::size_t first = bytes.find_first_not_of(" \t\r\n"); first < bytes.size() && bytes[first] != '{')
        fail(Fault::NotAScenario, {name});
    checkJsonLimits(bytes, name);
    QJsonParseError error;
    const QByteArrayView view(bytes);
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromRawData(view.data(), view.size()), &error);
    if (!document.isObject())
        fail(Fault::DamagedScenario, {name, std::to_string(std::min<std::size_t>(error.offset, bytes.size()))});
    return document.object();
}

} // namespace epi
