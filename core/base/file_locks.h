#pragma once

class QString;

namespace epi {

/// Whether another program holds the file open and forbids replacing it, as Excel does. Only Windows has such locks.
bool isLockedByAnotherProgram(const QString& path);

} // namespace epi
