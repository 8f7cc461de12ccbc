#pragma once

#include "engine/base/failure.h"

#include <QJsonObject>

#include <string_view>

namespace epi {

/// The failure for a scenario file with too many bytes or values.
Failure scenarioTooLarge();

/// Throws for too many bytes or values, too long a string or a repeated key, without building anything.
/// `name` stands for the text in messages.
void checkJsonLimits(std::string_view json, const std::string& name);

/// The object in UTF-8 or UTF-16 text that is within those limits.
QJsonObject parseJson(std::string_view bytes, const std::string& name);

} // namespace epi
